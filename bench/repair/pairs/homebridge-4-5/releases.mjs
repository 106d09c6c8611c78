import { callOf } from '../../pages/template-page.mjs';

/** Answers Socket.IO's long polling in the page: it accepts each namespace, and gives each request an empty list. */
function answerPolling() {
  const packets = ['0{"sid":"home","upgrades":[],"pingInterval":1e6,"pingTimeout":1e6,"maxPayload":1e6}'];
  window.XMLHttpRequest = class extends XMLHttpRequest {
    open(method, url, ...rest) {
      this.isPolling = url.includes('/socket.io/');
      super.open(method, url, ...rest);
    }
    send(body) {
      if (!this.isPolling) return super.send(body);
      for (const packet of body?.split('\x1e') ?? []) {
        const [, type, namespace, id] = packet.match(/^4(\d)([^,]*),(\d*)/) ?? [];
        if (type === '0') packets.push(`40${namespace},{"sid":"home"}`);
        else if (id) packets.push(`43${namespace},${id}[[]]`);
      }
      if (!body && !packets.length) return void setTimeout(() => this.send(), 50);
      super.open('GET', `data:,${encodeURIComponent(body ? 'ok' : packets.shift())}`);
      super.send();
    }
  };
}

const plugin = (name, description) => ({
  name: `homebridge-${name}`,
  displayName: `Homebridge ${name}`,
  description,
  author: 'example',
  installedVersion: '1.0.0',
  latestVersion: '1.0.0',
  publicPackage: true,
  settingsSchema: true,
  isConfigured: true,
  links: {},
});
const user = { username: 'ada', name: 'Ada', admin: true, instanceId: 'home' };
const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
/** Unsigned: the page only reads the user from it. */
const token = `${part({ alg: 'none' })}.${part({ ...user, exp: 4e9 })}.none`;
const session = { access_token: token, token_type: 'Bearer', expires_in: 28800 };
const release = (script = '') => ({
  root: 'public',
  routes: { '/plugins': '/index.html', '/users': '/index.html' },
  links: { '<head>': `<head><script>localStorage.access_token = '${token}';${script}</script>` },
  answers: {
    '/api/auth/settings': {
      formAuth: true,
      sessionTimeout: 28800,
      serverTimestamp: new Date().toISOString(),
      theme: 'purple',
      lightingMode: 'light',
      // Or else the menu opens whenever the pointer happens to rest on it.
      menuMode: 'freeze',
      env: {
        enableAccessories: true,
        homebridgeInstanceName: 'Home',
        homebridgeVersion: '1.8.0',
        instanceId: 'home',
        packageName: 'homebridge-config-ui-x',
        packageVersion: '5.28.0',
        platform: 'linux',
        lang: 'en',
        setupWizardComplete: true,
      },
    },
    '/api/auth/check': { status: 'OK' },
    '/api/auth/refresh': session,
    '/api/auth/session': session,
    '/api/plugins': [plugin('door', 'Watches a door.'), plugin('lamp', 'Switches a lamp.')],
    '/api/users': [
      { id: 1, ...user },
      { id: 2, username: 'ben', name: 'Ben', admin: false },
    ],
  },
});

export const releases = {
  'homebridge-config-ui-x@4.6.1': release(),
  'homebridge-config-ui-x@5.28.0': release(callOf(answerPolling)),
};
