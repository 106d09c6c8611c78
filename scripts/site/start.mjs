// `npm start`: sets up, then serves the site on localhost. PORT sets the port.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build, fail, install, root } from '../setup/checkout.mjs';
import { readStatic, send } from './static-files.mjs';

const DEFAULT_PORT = 4173;

const { PORT } = process.env;
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65535)) {
  fail(`PORT is "${PORT}", but must be a number from 0 to 65535.`);
}

install();
build();

const site = join(root, '.site');
const server = createServer(async (request, response) => {
  send(response, await readStatic(site, request.url.split('?')[0]));
});
server.on('listening', () => {
  console.log(`Footlight is at http://localhost:${server.address().port}/ (Ctrl+C stops it)`);
});
server.on('error', (error) => {
  // Someone who named no port will take any.
  if (error.code === 'EADDRINUSE' && !PORT) server.listen(0, '127.0.0.1');
  else fail(`Could not serve the site: ${error.message}. Set PORT to another port.`);
});
server.listen(Number(PORT || DEFAULT_PORT), '127.0.0.1');
