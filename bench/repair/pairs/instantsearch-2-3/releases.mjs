import { centred, hostPage } from '../../pages/host-page.mjs';
import { callOf } from '../../pages/template-page.mjs';

const places = (...ids) => ids.map((id) => `<div id="${id}" style="margin-bottom: 16px"></div>`).join('');
const page = hostPage(
  'InstantSearch',
  centred(1100),
  `${places('search')}<div style="display: grid; grid-template-columns: 260px 1fr; gap: 40px">
    <aside>${places('clear', 'genres', 'shelves', 'available', 'year')}</aside>
    <main>${places('stats', 'sort', 'size', 'hits', 'pages')}</main>
  </div>`,
);
const result = {
  hits: ['Orlando', 'Middlemarch', 'Persuasion'].map((title) => ({ objectID: title, title })),
  nbHits: 12,
  nbPages: 4,
  page: 0,
  hitsPerPage: 3,
  processingTimeMS: 1,
  query: '',
  index: 'books',
  facets: {
    genre: { Novels: 7, Poetry: 3, Plays: 2 },
    shelf: { Hall: 8, Gallery: 4 },
    available: { true: 9 },
    year: { 1817: 6, 1928: 6 },
  },
  facets_stats: { year: { min: 1817, max: 1928 } },
};

function start(result, isOld) {
  const { instantsearch } = window;
  const { widgets } = instantsearch;
  const searchClient = {
    search: async (requests) => ({ results: requests.map(() => structuredClone(result)) }),
  };
  const search = instantsearch({ indexName: 'books', searchClient });
  const facet = (container, name) => ({ container, [isOld ? 'attributeName' : 'attribute']: name });
  const orders = [
    ['books', 'By relevance'],
    ['books_by_year', 'By year'],
  ].map(([name, label]) => ({ name, value: name, label }));
  const sizes = [3, 6].map((value) => ({ value, label: `${value} a page`, default: value === 3 }));
  for (const widget of [
    widgets.searchBox({ container: '#search', placeholder: 'Search for books', autofocus: false }),
    (widgets.clearAll ?? widgets.clearRefinements)({ container: '#clear', autoHideContainer: false }),
    widgets.refinementList(facet('#genres', 'genre')),
    widgets.menu(facet('#shelves', 'shelf')),
    (widgets.toggle ?? widgets.toggleRefinement)({ ...facet('#available', 'available'), label: 'available' }),
    widgets.rangeInput(facet('#year', 'year')),
    widgets.stats({ container: '#stats' }),
    (widgets.sortBySelector ?? widgets.sortBy)({ container: '#sort', [isOld ? 'indices' : 'items']: orders }),
    (widgets.hitsPerPageSelector ?? widgets.hitsPerPage)({ container: '#size', items: sizes }),
    widgets.hits({ container: '#hits', templates: { item: '{{title}}' } }),
    widgets.pagination({ container: '#pages' }),
  ])
    search.addWidget(widget);
  search.start();
}

export const releases = {
  'instantsearch.js@2.10.5': {
    root: 'dist',
    index: page(
      ['/instantsearch.min.css', '/instantsearch-theme-algolia.min.css'],
      ['/instantsearch.min.js'],
      callOf(start, result, true),
    ),
  },
  'instantsearch.js@3.7.0': {
    root: 'dist',
    copies: { '/themes/': ['instantsearch.css@7.3.1', 'themes'] },
    index: page(['/themes/algolia.css'], ['/instantsearch.production.min.js'], callOf(start, result, false)),
  },
};
