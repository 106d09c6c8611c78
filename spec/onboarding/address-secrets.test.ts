import { expect, test } from 'vitest';
import { withoutSecrets } from '../../lib/shared/address-secrets.js';

test.each([
  ['http://ci:hunter2@localhost:3000/orders?page=2', 'http://localhost:3000/orders?page=2'],
  ['https://ada@app.test/', 'https://app.test/'],
  ['https://ci:p@ss@app.test/to/a@b', 'https://app.test/to/a@b'],
  ['https://app.test/in?reset_token=abc&tab=2#access_token=def', 'https://app.test/in?tab=2'],
  ['/in;jsessionid=0A1B?api_key=abc#/orders?sig=def&sort=name', '/in#/orders?sort=name'],
  ['#/reset/9f8e7d6c5b4a39281706', '#/reset/REDACTED'],
  ['http://ci:hunter2@not a host/', 'http://not a host/'],
])('%s is written as %s', (address, clean) => {
  expect(withoutSecrets(address)).toBe(clean);
});

test.each(['https://app.test/a?q=a%20b&flag&code=DE#', 'about:blank', '../orders?', ''])(
  '"%s" has no secret, and stays as it is',
  (address) => expect(withoutSecrets(address)).toBe(address),
);
