import { socketScript } from '../../pages/socket-script.mjs';

const devices = ['Hall lamp', 'Kitchen plug'].map((name, at) => ({
  friendly_name: name,
  ieee_address: `0x00124b000000000${at + 1}`,
  network_address: 4100 + at,
  type: 'Router',
  power_source: 'Mains (single phase)',
  manufacturer: 'Example',
  model_id: `EX-${at + 1}`,
  supported: true,
  interview_completed: true,
  endpoints: {},
  definition: {
    vendor: 'Example',
    model: `EX-${at + 1}`,
    description: name,
    supports: 'on/off',
    exposes: [],
    options: [],
  },
}));
const about = {
  version: '1.15.0',
  commit: 'abcdef0',
  log_level: 'info',
  permit_join: false,
  coordinator: { type: 'zStack12', meta: {} },
  network: {},
};
const config = {
  advanced: { last_seen: 'disable', log_level: 'info' },
  devices: {},
  groups: {},
  frontend: {},
};
const messages = Object.entries({
  'bridge/state': { state: 'online' },
  'bridge/config': about,
  'bridge/info': { ...about, config, config_schema: { properties: {}, required: [] } },
  'bridge/devices': devices,
  'bridge/groups': [{ id: 1, friendly_name: 'Downstairs', members: [], scenes: [] }],
  ...Object.fromEntries(devices.map((device) => [device.friendly_name, { linkquality: 120 }])),
}).map(([topic, payload]) => ({ topic, payload }));
const head = `<head>${socketScript(messages)}`;

export const releases = {
  'zigbee2mqtt-frontend@0.1.52': {
    root: 'dist',
    copies: { '/icons/': ['@fortawesome/fontawesome-free@5.13.0'] },
    links: { '<head>': `${head}<link rel="stylesheet" href="/icons/css/all.min.css">` },
  },
  'zigbee2mqtt-frontend@0.9.21': { root: 'dist', links: { '<head>': head } },
};
