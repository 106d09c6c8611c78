import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Redux DevTools', 'margin: 0', '<div id="root" style="height: 720px"></div>');

export const releases = {
  'remotedev-app@0.10.12': {
    root: 'dist',
    copies: { '/react/': ['react@15.4.2', 'dist'], '/react-dom/': ['react-dom@15.4.2', 'dist'] },
    index: page(
      [],
      ['/react/react.min.js', '/react-dom/react-dom.min.js', '/remotedev-app.min.js'],
      "ReactDOM.render(React.createElement(RemoteDevApp.default ?? RemoteDevApp), document.querySelector('#root'));",
    ),
  },
  '@redux-devtools/app@8.0.0': { root: 'build/web' },
};
