const tag = (vr, value) => ({ vr, Value: [value] });
const studies = ['Sample^Ada', 'Sample^Ben'].map((name, at) => ({
  '00080020': tag('DA', `2020010${2 - at}`),
  '00080030': tag('TM', '093000'),
  '00080050': tag('SH', `A10${at}`),
  '00080061': tag('CS', 'CT'),
  '00081030': tag('LO', 'Chest'),
  '00100010': tag('PN', { Alphabetic: name }),
  '00100020': tag('LO', `P20${at}`),
  '0020000D': tag('UI', `1.2.3.${at}`),
  '00201206': tag('IS', 1),
  '00201208': tag('IS', 40),
}));
const archive = "{ name: 'Archive', qidoRoot: '/archive', wadoRoot: '/archive', wadoUriRoot: '/archive' }";
/** Points the viewer at the stand-in archive, right after its own settings have loaded. */
const release = (setting) => ({
  root: 'dist',
  answers: { '/archive/studies': studies },
  links: { 'app-config.js"></script>': `app-config.js"></script><script>${setting}</script>` },
});

export const releases = {
  '@ohif/viewer@4.12.51': release(`config.servers.dicomWeb = [${archive}];`),
  '@ohif/app@3.11.1': release(
    `for (const source of config.dataSources) Object.assign(source.configuration, ${archive});`,
  ),
};
