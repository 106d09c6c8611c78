import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('React Cosmos', 'margin: 0', '<div id="root"></div>');
const core = {
  projectId: 'library',
  fixturesDir: '__fixtures__',
  fixtureFileSuffix: 'fixture',
  devServerOn: false,
  webRendererUrl: '/renderer.html',
};
/** Stands in for the frame that draws the components. It only says which there are. */
function renderer(fixture) {
  const names = ['BookCard', 'LoanForm', 'SearchField'];
  const fixtures = Object.fromEntries(names.map((name) => [`${name}.fixture.js`, fixture]));
  const message = { type: 'rendererReady', payload: { rendererId: 'frame', fixtures } };
  return `<!doctype html><p>Orlando</p><script>parent.postMessage(${JSON.stringify(message)}, '*');</script>`;
}
const cosmos = (options, fixture) => ({
  root: 'dist',
  answers: { '/renderer.html': renderer(fixture) },
  // The class is set after the notice "Renderer connected" has gone.
  index: page(
    [],
    ['/index.js'],
    `(mountPlayground.default ?? mountPlayground)(${JSON.stringify(options)});
    setTimeout(() => document.body.classList.add('settled'), 4000);`,
  ),
});

export const releases = {
  'react-cosmos-playground2@4.8.1': cosmos({ core }, null),
  'react-cosmos-playground2@5.7.2': cosmos(
    { playgroundConfig: { core }, pluginConfigs: [] },
    { type: 'single' },
  ),
};
