import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Voyager', 'margin: 0', '<main id="voyager" style="height: 100vh"></main>');
const named = (kind, name) => ({ kind, name, ofType: null });
const type = (name, description, fields) => ({
  ...named('OBJECT', name),
  description,
  interfaces: [],
  fields: Object.entries(fields).map(([field, to]) => ({
    name: field,
    args: [],
    type: named(to === 'String' ? 'SCALAR' : 'OBJECT', to),
  })),
});
const types = [
  type('Query', 'Where a search starts.', { book: 'Book', loan: 'Loan' }),
  type('Book', 'One copy on a shelf.', { title: 'String', loan: 'Loan' }),
  type('Loan', 'A book that is out.', { due: 'String', book: 'Book' }),
  named('SCALAR', 'String'),
];
const introspection = { data: { __schema: { queryType: { name: 'Query' }, types, directives: [] } } };

const release = (start) => ({
  root: 'dist',
  index: page(
    ['/voyager.css'],
    ['/voyager.standalone.js'],
    `GraphQLVoyager.${start}(document.getElementById('voyager'), ${JSON.stringify({ introspection })});`,
  ),
});

export const releases = {
  'graphql-voyager@1.3.0': release('init'),
  'graphql-voyager@2.1.0': release('renderVoyager'),
};
