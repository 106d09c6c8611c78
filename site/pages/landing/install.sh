npm install footlight
