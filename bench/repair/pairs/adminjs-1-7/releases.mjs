import { hostPage } from '../../pages/host-page.mjs';

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);
const action = (resourceId, name, actionType, label, icon, more) => ({
  name,
  actionType,
  label,
  icon,
  resourceId,
  showFilter: name === 'list',
  showResourceActions: true,
  hasHandler: true,
  variant: 'default',
  containerWidth: 1,
  layout: null,
  parent: null,
  custom: {},
  ...more,
});

/** The app's state and its server's answers, with the labels and icons that each release gives its own actions. */
function appOf([list, add, show, edit, remove]) {
  const recordActions = [
    action('Book', 'show', 'record', ...show),
    action('Book', 'edit', 'record', ...edit),
    action('Book', 'delete', 'record', ...remove, {
      guard: 'confirmDelete',
      component: false,
      variant: 'danger',
    }),
  ];
  const resource = (id, types) => {
    const properties = Object.entries(types).map(([name, type], position) => ({
      name,
      path: name,
      propertyPath: name,
      label: capitalised(name),
      type,
      position,
      resourceId: id,
      isId: name === 'id',
      isTitle: position === 0,
      isSortable: true,
      availableValues: null,
      reference: null,
      subProperties: [],
      custom: {},
      props: {},
    }));
    const resourceActions = [
      action(id, 'list', 'resource', ...list),
      action(id, 'new', 'resource', ...add, { variant: 'primary' }),
    ];
    return {
      id,
      name: id,
      href: `/admin/resources/${id}`,
      parent: { name: 'Library', icon: 'icon-database' },
      navigation: { name: 'Library', icon: 'Database', show: true },
      titleProperty: properties[0],
      resourceActions,
      actions: [...resourceActions, ...recordActions],
      listProperties: properties,
      showProperties: properties,
      filterProperties: properties,
      editProperties: properties.filter(({ isId }) => !isId),
      properties: Object.fromEntries(properties.map((one) => [one.name, one])),
    };
  };
  const records = [
    ['Emma', 'Jane Austen'],
    ['Middlemarch', 'George Eliot'],
    ['Villette', 'Charlotte Brontë'],
  ].map(([title, author], at) => ({
    id: String(at + 1),
    title,
    params: { id: at + 1, title, author, lent: at === 0 },
    populated: {},
    errors: {},
    recordActions,
    bulkActions: [action('Book', 'bulkDelete', 'bulk', ...remove)],
  }));
  return {
    state: {
      resources: [
        resource('Book', { title: 'string', id: 'number', author: 'string', lent: 'boolean' }),
        resource('Member', { name: 'string', id: 'number' }),
      ],
      branding: { companyName: 'Library', softwareBrothers: true, withMadeWithLove: true },
      paths: { rootPath: '/admin', loginPath: '/admin/login', logoutPath: '/admin/logout' },
      session: { email: 'ada@example.com' },
      dashboard: {},
      pages: [],
      versions: {},
      assets: {},
    },
    answers: {
      '/admin/api/resources/Book/actions/list': {
        meta: { total: 9, perPage: 3, page: 1, direction: 'asc', sortBy: 'title' },
        records,
      },
      '/admin/api/resources/Book/records/1/edit': { record: records[0] },
    },
  };
}

const page = hostPage('Library', 'margin: 0; height: 100vh', '<div id="app" style="height: 100%"></div>');
/** `setUp` runs before the app's bundle, which reads the state and the theme that the server would have written. */
function release(labels, styles, scripts, setUp, start) {
  const { state, answers } = appOf(labels);
  const html = page(
    styles,
    ['/scripts/global-bundle.production.js', ...scripts],
    `window.REDUX_STATE = ${JSON.stringify(state)}; ${setUp}</script>
    <script src="/scripts/app-bundle.production.js"></script>
    <script>${start}`,
  );
  return {
    answers: {
      ...answers,
      '/admin/resources/Book': html,
      '/admin/resources/Book/actions/list': html,
      '/admin/resources/Book/records/1/edit': html,
    },
  };
}

export const releases = {
  'admin-bro@1.6.6': {
    root: 'src/frontend/assets',
    copies: {
      '/bulma/': ['bulma@0.5.1', 'css'],
      '/fontawesome/': ['@fortawesome/fontawesome-free@5.13.0', 'js'],
    },
    ...release(
      [
        ['All records', ''],
        ['Add new', 'icomoon-add'],
        ['Info', 'icomoon-info'],
        ['Edit', 'icomoon-edit'],
        ['Remove', 'icomoon-remove-2'],
      ],
      ['/bulma/bulma.css', '/styles/icomoon.css'],
      ['/fontawesome/all.js'],
      `REDUX_STATE.branding.logo = '/images/logo-mini.svg'; window.THEME = {};`,
      `Object.assign(THEME, AdminBro.style);
      document.head.insertAdjacentHTML('beforeend', '<style>@font-face { font-family: icomoon; src: url(/fonts/icomoon.ttf) }</style>');
      ReactDOM.render(AdminBro.Application, app);`,
    ),
  },
  'adminjs@7.8.17': {
    root: 'lib/frontend/assets',
    copies: { '/design-system/': ['@adminjs/design-system@4.1.1'] },
    ...release(
      [
        ['List', ''],
        ['Create new', 'Plus'],
        ['Show', 'Monitor'],
        ['Edit', 'Edit'],
        ['Delete', 'Trash2'],
      ],
      [],
      ['/design-system/bundle.production.js'],
      `REDUX_STATE.branding.logo = '/images/logo.svg';
      REDUX_STATE.locale = { language: 'en', availableLanguages: ['en'], translations: {} };
      window.THEME = AdminJSDesignSystem.combineStyles();`,
      'createRoot(app).render(AdminJS.Application);',
    ),
  },
};
