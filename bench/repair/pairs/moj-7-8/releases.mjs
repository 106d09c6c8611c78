import { macro, NUNJUCKS, nunjucksPage } from '../../pages/nunjucks-page.mjs';

const GOVUK = 'govuk-frontend@5.14.0';
const link = (text, at) => ({ text, href: `/${text.toLowerCase().replaceAll(' ', '-')}`, active: at === 0 });
const links = (...names) => names.map(link);
const use = (folder, name, options) => macro(`moj/components/${folder}`, `moj${name}`, options);
const pagination = {
  items: [1, 2, 3, 4].map((page) => ({ text: page, href: `/page/${page}`, selected: page === 2 })),
  previous: { text: 'Previous', href: '/page/1' },
  next: { text: 'Next', href: '/page/3' },
  results: { from: 3, to: 4, count: 8, text: 'loans' },
};
const table = {
  head: [{ text: 'Book' }, { text: 'Due' }],
  rows: [
    [{ text: 'An atlas' }, { text: '15 May' }],
    [{ text: 'A cookery book' }, { text: '22 May' }],
  ],
};

const release = {
  copies: { ...NUNJUCKS, '/govuk/': [GOVUK, 'dist/govuk'], '/assets/': [GOVUK, 'dist/govuk/assets'] },
  index: nunjucksPage(`{% extends "govuk/template.njk" %}
    {% block headIcons %}{% endblock %}
    {% block head %}
      <link rel="stylesheet" href="/govuk/govuk-frontend.min.css">
      <link rel="stylesheet" href="/moj/moj-frontend.min.css">
    {% endblock %}
    {% block header %}
      ${use('header', 'Header', { organisationLabel: link('Library'), serviceLabel: link('Manage loans'), navigation: links('Account', 'Sign out') })}
      ${use('primary-navigation', 'PrimaryNavigation', { label: 'Primary navigation', items: links('Loans', 'Members', 'Reports') })}
    {% endblock %}
    {% block content %}
      <h1 class="govuk-heading-l">Loans</h1>
      ${use('sub-navigation', 'SubNavigation', { label: 'Sub navigation', items: links('Open', 'Overdue') })}
      ${use('search', 'Search', { action: '/search', input: { id: 'search', name: 'search' }, label: { text: 'Find a loan' }, button: { text: 'Search' } })}
      ${macro('govuk/components/table', 'govukTable', table)}
      ${use('pagination', 'Pagination', pagination)}
    {% endblock %}`),
};

export const releases = {
  '@ministryofjustice/frontend@7.1.1': release,
  '@ministryofjustice/frontend@8.0.1': release,
};
