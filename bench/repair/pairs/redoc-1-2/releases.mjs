const json = (schema) => ({ description: 'Done', schema });
const BOOK = { $ref: '#/definitions/Book' };
const API = {
  swagger: '2.0',
  info: {
    title: 'Lending library',
    version: '1.2.0',
    description: 'Find books and lend them to members.',
    termsOfService: 'https://example.com/terms',
    contact: { name: 'The desk', email: 'desk@example.com', url: 'https://example.com/desk' },
    license: { name: 'MIT', url: 'https://example.com/license' },
  },
  host: 'library.example.com',
  basePath: '/v1',
  schemes: ['https'],
  consumes: ['application/json'],
  produces: ['application/json'],
  securityDefinitions: { card: { type: 'apiKey', name: 'X-Card', in: 'header' } },
  tags: [
    { name: 'books', description: 'The catalogue' },
    { name: 'loans', description: 'Who has what' },
  ],
  paths: {
    '/books': {
      get: {
        tags: ['books'],
        operationId: 'listBooks',
        summary: 'List books',
        description: 'Lists the catalogue, newest first.',
        parameters: [{ name: 'author', in: 'query', type: 'string', description: 'Part of a name' }],
        responses: { 200: json({ type: 'array', items: BOOK }), 400: { description: 'Bad filter' } },
      },
      post: {
        tags: ['books'],
        operationId: 'addBook',
        summary: 'Add a book',
        security: [{ card: [] }],
        parameters: [{ name: 'body', in: 'body', required: true, schema: BOOK }],
        responses: { 201: json(BOOK) },
        'x-code-samples': [{ lang: 'Shell', source: 'curl -d @book.json library.example.com/v1/books' }],
      },
    },
    '/loans/{id}': {
      delete: {
        tags: ['loans'],
        operationId: 'endLoan',
        summary: 'Return a book',
        parameters: [{ name: 'id', in: 'path', required: true, type: 'integer' }],
        responses: { 204: { description: 'Returned' } },
      },
    },
  },
  definitions: {
    Book: {
      type: 'object',
      required: ['title'],
      properties: { title: { type: 'string', example: 'Orlando' }, year: { type: 'integer', example: 1928 } },
    },
  },
};
const redoc = (root, script) => ({
  root,
  answers: { '/api.json': API },
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Redoc</title>
  <body style="margin: 0">
    <redoc spec-url="/api.json"></redoc>
    <script src="/${script}"></script>
  </body>
</html>`,
});

export const releases = {
  'redoc@1.22.3': redoc('dist', 'redoc.min.js'),
  'redoc@2.5.4': redoc('bundles', 'redoc.standalone.js'),
};
