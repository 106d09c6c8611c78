import { macro, NUNJUCKS, nunjucksPage } from '../../pages/nunjucks-page.mjs';

const links = (...names) =>
  names.map((text) => ({ text, href: `/${text.toLowerCase().replaceAll(' ', '-')}` }));
const use = (folder, name, options) => macro(`govuk/components/${folder}`, `govuk${name}`, options);
const service = {
  serviceName: 'Renew a library card',
  serviceUrl: '/',
  navigation: links('Your card', 'Loans', 'Sign out'),
};

const release = (spec, header) => ({
  root: 'dist',
  copies: { ...NUNJUCKS, '/assets/': [spec, 'dist/govuk/assets'] },
  index: `${nunjucksPage(`{% extends "govuk/template.njk" %}
    {% block headIcons %}{% endblock %}
    {% block head %}<link rel="stylesheet" href="/govuk/govuk-frontend.min.css">{% endblock %}
    ${header}
    {% block beforeContent %}
      ${use('phase-banner', 'PhaseBanner', { tag: { text: 'Beta' }, html: 'This is a new service. <a class="govuk-link" href="/feedback">Give feedback</a>.' })}
      ${use('back-link', 'BackLink', { href: '/start' })}
    {% endblock %}
    {% block content %}
      <h1 class="govuk-heading-l">Your card</h1>
      ${use('input', 'Input', { name: 'card', label: { text: 'Card number' }, hint: { text: 'It is on the back.' } })}
      ${use('details', 'Details', { summaryText: 'I have lost my card', text: 'Ask at the desk.' })}
      ${use('button', 'Button', { text: 'Continue' })}
    {% endblock %}
    {% block footer %}${use('footer', 'Footer', { meta: { items: links('Help', 'Cookies') } })}{% endblock %}`)}<script type="module">import { initAll } from '/govuk/govuk-frontend.min.js'; initAll();</script>`,
});

export const releases = {
  'govuk-frontend@5.14.0': release(
    'govuk-frontend@5.14.0',
    `{% block header %}${use('header', 'Header', service)}{% endblock %}`,
  ),
  // The header no longer takes the service's name and links, so they move to the component that does.
  'govuk-frontend@6.6.0': release(
    'govuk-frontend@6.6.0',
    `{% block govukServiceNavigation %}${use('service-navigation', 'ServiceNavigation', service)}{% endblock %}`,
  ),
};
