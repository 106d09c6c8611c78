import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage(
  'Whiteboard',
  'margin: 0',
  `<div id="board" style="height: 100vh"></div><script>window.EXCALIDRAW_ASSET_PATH = '/';</script>`,
);
const box = {
  id: 'box',
  type: 'rectangle',
  x: 560,
  y: 280,
  width: 200,
  height: 120,
  strokeColor: '#000000',
  backgroundColor: 'transparent',
  seed: 1,
};
/** With a shape selected, so that its properties show. */
const initialData = { elements: [box], appState: { selectedElementIds: { box: true } } };
const release = (component) => ({
  root: 'dist',
  copies: { '/react/': ['react@17.0.2', 'umd'], '/react-dom/': ['react-dom@17.0.2', 'umd'] },
  index: page(
    [],
    [
      '/react/react.production.min.js',
      '/react-dom/react-dom.production.min.js',
      '/excalidraw.production.min.js',
    ],
    `ReactDOM.render(React.createElement(${component}, ${JSON.stringify({ initialData })}), document.getElementById('board'));`,
  ),
});

export const releases = {
  '@excalidraw/excalidraw@0.8.0': release('Excalidraw.default'),
  '@excalidraw/excalidraw@0.17.6': release('ExcalidrawLib.Excalidraw'),
};
