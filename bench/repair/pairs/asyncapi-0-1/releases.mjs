import { hostPage } from '../../pages/host-page.mjs';

const message = (name) => ({ message: { $ref: `#/components/messages/${name}` } });
const payload = { $ref: '#/components/schemas/Loan' };
const schema = {
  asyncapi: '2.0.0',
  info: {
    title: 'Library events',
    version: '1.2.0',
    description: 'What the desk tells other systems about loans.',
    termsOfService: 'https://example.com/terms',
    contact: { name: 'The desk', url: 'https://example.com/desk', email: 'desk@example.com' },
    license: { name: 'Apache 2.0', url: 'https://example.com/licence' },
  },
  defaultContentType: 'application/json',
  servers: { production: { url: 'broker.example.com', protocol: 'mqtt', description: 'The main broker.' } },
  channels: {
    'loans/opened': { subscribe: { summary: 'Hear of each new loan.', ...message('LoanOpened') } },
    'loans/renew': { publish: { summary: 'Ask for three more weeks.', ...message('RenewLoan') } },
  },
  components: {
    messages: {
      LoanOpened: { name: 'LoanOpened', summary: 'A book was borrowed.', payload },
      RenewLoan: { name: 'RenewLoan', summary: 'A member wants more time.', payload },
    },
    schemas: {
      Loan: {
        type: 'object',
        properties: { book: { type: 'string' }, weeks: { type: 'integer', minimum: 1 } },
      },
    },
  },
};
const page = (styles) =>
  hostPage('Library events', '', '')(
    [],
    ['/asyncapi-web-component.js'],
    `const docs = document.createElement('asyncapi-component');
    docs.schema = ${JSON.stringify(JSON.stringify(schema))};
    docs.cssImportPath = '${styles}';
    document.body.append(docs);`,
  );

export const releases = {
  '@asyncapi/web-component@0.24.23': {
    root: 'lib',
    copies: { '/styles/': ['@asyncapi/react-component@0.24.23', 'lib/styles'] },
    index: page('/styles/fiori.css'),
  },
  '@asyncapi/web-component@1.4.10': {
    root: 'lib',
    copies: { '/styles/': ['@asyncapi/react-component@1.4.10', 'styles'] },
    index: page('/styles/default.min.css'),
  },
};
