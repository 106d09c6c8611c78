const API = `swagger: '2.0'
info:
  title: Lending library
  version: 1.2.0
  description: Find books and lend them to members.
host: library.example.com
schemes: [https]
produces: [application/json]
securityDefinitions:
  card: { type: apiKey, name: X-Card, in: header }
paths:
  /books:
    get:
      tags: [books]
      summary: List books
      parameters:
        - { name: author, in: query, type: string }
      responses:
        200: { description: Done, schema: { $ref: '#/definitions/Book' } }
  /loans:
    post:
      tags: [loans]
      summary: Lend a book
      security: [{ card: [] }]
      responses:
        201: { description: Lent }
definitions:
  Book:
    type: object
    properties:
      title: { type: string }
`;
/** Each release opens the document that it finds in the browser's storage. */
const stored = (key, value) => ({
  '</head>': `<script>localStorage['${key}'] = ${JSON.stringify(value)};</script></head>`,
});
const list = (tag, operationId) => ({ get: { tags: [tag], operationId, responses: {} } });
/** Stands in for the service that generates code, without which its two menus do not show. */
const GENERATOR = {
  '/generator': {
    swagger: '2.0',
    paths: { '/clients': list('clients', 'clientOptions'), '/servers': list('servers', 'serverOptions') },
  },
  '/clients': ['go', 'python'],
  '/servers': ['nodejs-server', 'spring'],
};
const SETTINGS = {
  codegen: { servers: '/servers', clients: '/clients' },
  analytics: { google: {} },
  examplesFolder: 'spec-files/',
  exampleFiles: ['default.yaml'],
  editorOptions: { theme: 'ace/theme/atom_dark' },
  keyPressDebounceTime: 200,
  disableNewUserIntro: true,
  enableTryIt: true,
};

export const releases = {
  'swagger-editor@2.10.5': {
    links: stored('ngStorage-SwaggerEditorCache', JSON.stringify({ yaml: API })),
    answers: { ...GENERATOR, '/config/defaults.json': SETTINGS },
  },
  'swagger-editor-dist@4.14.6': {
    links: {
      ...stored('swagger-editor-content', API),
      'queryConfigEnabled: false': "swagger2GeneratorUrl: location.origin + '/generator'",
    },
    answers: GENERATOR,
  },
};
