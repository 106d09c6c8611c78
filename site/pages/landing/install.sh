npm install ./footlight-0.1.0.tgz
