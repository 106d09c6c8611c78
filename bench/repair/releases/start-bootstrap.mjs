const START_BOOTSTRAP_7 = {
  root: 'dist',
  copies: {
    'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.5.0/': ['bootstrap-icons@1.5.0'],
    'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
    'https://cdn.jsdelivr.net/npm/simple-datatables@7.1.2/': ['simple-datatables@7.1.2'],
    'https://cdnjs.cloudflare.com/ajax/libs/Chart.js/2.8.0/': ['chart.js@2.8.0', 'dist'],
    'https://use.fontawesome.com/releases/v6.3.0/': ['@fortawesome/fontawesome-free@6.3.0'],
  },
};

export const releases = {
  'startbootstrap-agency@5.0.2': {},
  'startbootstrap-agency@7.0.12': START_BOOTSTRAP_7,
  'startbootstrap-blog-home@4.2.1': {},
  'startbootstrap-blog-home@5.0.9': START_BOOTSTRAP_7,
  'startbootstrap-freelancer@5.0.0': {},
  'startbootstrap-freelancer@7.0.7': START_BOOTSTRAP_7,
  'startbootstrap-grayscale@3.3.7': {},
  'startbootstrap-grayscale@7.0.6': START_BOOTSTRAP_7,
  'startbootstrap-landing-page@3.3.7': {},
  'startbootstrap-landing-page@6.0.6': START_BOOTSTRAP_7,
  'startbootstrap-modern-business@4.2.3': {},
  'startbootstrap-modern-business@5.0.7': {
    root: 'dist',
    copies: {
      'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.5.0/': ['bootstrap-icons@1.5.0'],
      'https://cdn.jsdelivr.net/npm/bootstrap@5.2.3/': ['bootstrap@5.2.3'],
    },
  },
  'startbootstrap-sb-admin@5.1.1': {},
  'startbootstrap-sb-admin@7.0.7': START_BOOTSTRAP_7,
  'startbootstrap-sb-admin-2@3.3.7': {},
  'startbootstrap-sb-admin-2@4.0.7': {},
  'startbootstrap-sb-admin-2@4.1.4': {},
  'startbootstrap-shop-item@4.2.3': {},
  'startbootstrap-shop-item@5.0.6': START_BOOTSTRAP_7,
};
