const USES = { shop: ['cart', 'ui'], admin: ['ui'], 'shop-e2e': ['shop'], cart: ['ui'], ui: [] };
const TYPES = { shop: 'app', admin: 'app', 'shop-e2e': 'e2e', cart: 'lib', ui: 'lib' };

const projects = Object.entries(TYPES).map(([name, type]) => ({
  name,
  type,
  data: { root: `${type === 'lib' ? 'libs' : 'apps'}/${name}`, tags: [], files: [], targets: {} },
}));
const dependencies = Object.fromEntries(
  Object.entries(USES).map(([source, used]) => [
    source,
    used.map((target) => ({ source, target, type: 'static' })),
  ]),
);
const nodes = Object.fromEntries(projects.map((project) => [project.name, project]));
const globals = (values) => `Object.assign(window, ${JSON.stringify(values)});`;

export const releases = {
  '@nrwl/workspace@11.6.3': {
    root: 'src/core/dep-graph',
    links: {
      'window.exclude = null;': globals({
        projects,
        graph: { nodes, dependencies },
        affected: [],
        exclude: [],
        groupByFolder: false,
      }),
    },
  },
  'nx@19.8.14': {
    root: 'src/core/graph',
    links: {
      '<script id="environment" src="environment.js">': `<script>${globals({
        exclude: [],
        environment: 'release',
        localMode: 'build',
        appConfig: { workspaces: [{ id: 'local', label: 'local' }], defaultWorkspaceId: 'local' },
        projectGraphResponse: {
          projects,
          dependencies,
          affected: [],
          fileMap: {},
          layout: { appsDir: 'apps', libsDir: 'libs' },
        },
        taskGraphResponse: { taskGraphs: {}, errors: {} },
        sourceMapsResponse: {},
      })}`,
    },
  },
};
