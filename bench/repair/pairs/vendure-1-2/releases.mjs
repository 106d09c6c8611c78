const entity = (__typename, id, fields) => ({
  __typename,
  id: String(id),
  createdAt: '2024-05-14T10:00:00Z',
  updatedAt: '2024-05-15T10:00:00Z',
  ...fields,
});
const list = (name, items) => ({ __typename: `${name}List`, items, totalItems: items.length });

const KINDS = `Administrator Asset Catalog Channel Collection Country Customer CustomerGroup Facet Order
  PaymentMethod Product Promotion Settings ShippingMethod System Tag TaxCategory TaxRate Zone`.split(/\s+/);
const permissions = [
  'Authenticated',
  'SuperAdmin',
  'UpdateGlobalSettings',
  ...KINDS.flatMap((kind) => ['Create', 'Read', 'Update', 'Delete'].map((verb) => verb + kind)),
];
const WITH_CUSTOM_FIELDS =
  `Address Administrator Asset Channel Collection Country Customer CustomerGroup Facet
  FacetValue Fulfillment GlobalSettings Order OrderLine PaymentMethod Product ProductOption ProductOptionGroup
  ProductVariant Promotion ShippingMethod TaxCategory TaxRate User Zone`.split(/\s+/);

const channel = { code: '__default_channel__', token: 'shop' };
const customers = [
  ['Ada', 'Byron'],
  ['Mary', 'Evans'],
].map(([firstName, lastName], at) =>
  entity('Customer', at + 1, {
    title: '',
    firstName,
    lastName,
    emailAddress: `${firstName.toLowerCase()}@example.com`,
    user: entity('User', at + 2, { verified: true }),
  }),
);
const orders = customers.map((customer, at) =>
  entity('Order', at + 1, {
    type: 'Regular',
    orderPlacedAt: '2024-05-15T10:00:00Z',
    code: `ORDER${at + 1}`,
    state: 'PaymentSettled',
    nextStates: [],
    total: 1000,
    totalWithTax: 1200,
    currencyCode: 'GBP',
    customer,
    shippingLines: [],
  }),
);
const TITLES = ['Emma', 'Middlemarch', 'Villette'];

/** One answer to every query, of which the client keeps the fields that it asked for. */
const data = {
  me: entity('CurrentUser', 1, {
    identifier: 'admin',
    channels: [entity('CurrentUserChannel', 1, { ...channel, permissions })],
  }),
  activeAdministrator: entity('Administrator', 1, {
    firstName: 'Anne',
    lastName: 'Elliot',
    emailAddress: 'admin',
    user: entity('User', 1, { identifier: 'admin', lastLogin: '2024-05-15T10:00:00Z', roles: [] }),
  }),
  activeChannel: entity('Channel', 1, {
    ...channel,
    pricesIncludeTax: false,
    currencyCode: 'GBP',
    defaultCurrencyCode: 'GBP',
    availableCurrencyCodes: ['GBP'],
    defaultLanguageCode: 'en',
    availableLanguageCodes: ['en'],
    defaultShippingZone: null,
    defaultTaxZone: null,
    seller: null,
  }),
  globalSettings: entity('GlobalSettings', 1, {
    availableLanguages: ['en'],
    trackInventory: false,
    outOfStockThreshold: 0,
    serverConfig: {
      __typename: 'ServerConfig',
      moneyStrategyPrecision: 2,
      orderProcess: [],
      permittedAssetTypes: [],
      permissions: [],
      entityCustomFields: [],
      customFieldConfig: {
        __typename: 'CustomFields',
        ...Object.fromEntries(WITH_CUSTOM_FIELDS.map((name) => [name, []])),
      },
    },
  }),
  jobs: list('Job', []),
  pendingSearchIndexUpdates: 0,
  metricSummary: [
    {
      __typename: 'MetricSummary',
      interval: 'Daily',
      type: 'OrderTotal',
      entries: [1200, 0, 2400].map((value, at) => ({
        __typename: 'MetricSummaryEntry',
        label: `2024-05-1${at + 3}T10:00:00Z`,
        value,
      })),
    },
  ],
  customers: list('Customer', customers),
  orders: list('Order', orders),
  products: list(
    'Product',
    TITLES.map((name, at) =>
      entity('Product', at + 1, {
        enabled: true,
        languageCode: 'en',
        name,
        slug: name.toLowerCase(),
        featuredAsset: null,
        variantList: { __typename: 'ProductVariantList', totalItems: 1 },
      }),
    ),
  ),
  search: {
    __typename: 'SearchResponse',
    totalItems: TITLES.length,
    facetValues: [],
    items: TITLES.map((name, at) => ({
      __typename: 'SearchResult',
      enabled: true,
      productId: String(at + 1),
      productName: name,
      productAsset: null,
      productVariantId: String(at + 1),
      productVariantName: name,
      productVariantAsset: null,
      sku: name.toUpperCase(),
      channelIds: ['1'],
    })),
  },
};

const release = {
  root: 'lib/admin-ui',
  routes: { '/catalog/products': '/index.html' },
  links: {
    '<base href="/admin/"/>': `<base href="/"/><script>
      localStorage.setItem('vnd_authToken', '"none"');
      localStorage.setItem('vnd_activeChannelToken', '"shop"');
    </script>`,
  },
  answers: {
    '/admin-api': { data },
    '/health': { status: 'ok', info: {}, error: {}, details: {} },
    '/vendure-ui-config.json': {
      apiHost: 'auto',
      apiPort: 'auto',
      adminApiPath: 'admin-api',
      tokenMethod: 'bearer',
      authTokenHeaderKey: 'vendure-auth-token',
      channelTokenKey: 'vendure-token',
      defaultLanguage: 'en',
      defaultLocale: 'GB',
      availableLanguages: ['en', 'de'],
      availableLocales: ['GB'],
    },
  },
};

export const releases = {
  '@vendure/admin-ui-plugin@1.9.7': release,
  '@vendure/admin-ui-plugin@2.3.4': release,
};
