const OLD = 'patternfly@1.3.0';

export const releases = {
  [OLD]: {},
  'patternfly@3.38.0': {
    copies: {
      '/datatables/': ['datatables.net@1.10.20'],
      '/datatables-select/': ['datatables.net-select@1.2.0'],
      '/jquery/': ['jquery@3.4.1', 'dist'],
      'https://cdnjs.cloudflare.com/ajax/libs/bootstrap-select/1.12.2/': ['bootstrap-select@1.12.2', 'dist'],
      'https://cdnjs.cloudflare.com/ajax/libs/c3/0.4.11/': [OLD, 'components/c3'],
      'https://cdnjs.cloudflare.com/ajax/libs/d3/3.5.17/': [OLD, 'components/d3'],
      'https://maxcdn.bootstrapcdn.com/bootstrap/3.3.7/': [OLD, 'components/bootstrap/dist'],
    },
    links: {
      '//cdn.datatables.net/1.10.15/': '/datatables/',
      '//cdn.datatables.net/select/1.2.0/': '/datatables-select/',
      'https://code.jquery.com/jquery-3.2.1.min.js': '/jquery/jquery.min.js',
    },
  },
};
