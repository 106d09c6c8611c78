import { macro, NUNJUCKS, nunjucksPage } from '../../pages/nunjucks-page.mjs';

const links = (...names) =>
  names.map((text) => ({ text, href: `/${text.toLowerCase().replaceAll(' ', '-')}` }));
const menu = links('Health A to Z', 'Live well', 'Mental health', 'Care and support');
const legal = links('Accessibility statement', 'Contact us', 'Cookies', 'Privacy policy');

/** A page of advice, with the options that differ in the words of one release. */
function page(root, assets, { header, footer, summary }) {
  const use = (folder, name, options) => macro(`${root}components/${folder}`, name, options);
  return nunjucksPage(`{% extends "${root}template.njk" %}
    {% block headIcons %}{% endblock %}
    {% block head %}<link rel="stylesheet" href="${assets}">{% endblock %}
    {% block header %}${use('header', 'header', header)}{% endblock %}
    {% block beforeContent %}${use('breadcrumb', 'breadcrumb', { items: links('Home'), ...menu[1] })}{% endblock %}
    {% block content %}
      <h1>Sleep well</h1>
      ${use('contents-list', 'contentsList', { items: [{ text: 'Overview', current: true }, ...links('Habits', 'Getting help')] })}
      ${use('inset-text', 'insetText', { html: '<p>Most adults need seven to nine hours.</p>' })}
      ${use('warning-callout', 'warningCallout', { heading: 'Important', html: '<p>Do not drive when you are tired.</p>' })}
      ${use('details', 'details', { [summary]: 'What counts as a nap?', html: '<p>Less than an hour.</p>' })}
      ${use('action-link', 'actionLink', links('Find a sleep clinic')[0])}
      ${use('card', 'card', { heading: 'Keep a diary', href: '/diary', clickable: true, description: 'Note when you sleep.' })}
      ${use('button', 'button', { text: 'Start the check' })}
      ${use('pagination', 'pagination', { previousUrl: '/eat-well', previousPage: 'Eat well', nextUrl: '/habits', nextPage: 'Habits' })}
    {% endblock %}
    {% block footer %}${use('footer', 'footer', footer)}{% endblock %}`);
}

export const releases = {
  'nhsuk-frontend@9.6.4': {
    root: 'packages',
    copies: { ...NUNJUCKS, '/dist/': ['nhsuk-frontend@9.6.4', 'dist'] },
    index: `${page('', '/dist/nhsuk.min.css', {
      header: {
        showNav: 'true',
        showSearch: 'true',
        service: { name: 'Sleep advice' },
        primaryLinks: menu.map(({ text, href }) => ({ label: text, url: href })),
      },
      summary: 'text',
      footer: { links: legal.map(({ text, href }) => ({ label: text, URL: href })) },
    })}<script src="/dist/nhsuk.min.js"></script>`,
  },
  'nhsuk-frontend@10.7.2': {
    root: 'dist',
    copies: NUNJUCKS,
    index: `${page('nhsuk/', '/nhsuk/nhsuk-frontend.min.css', {
      header: {
        logo: { href: '/' },
        search: true,
        service: { text: 'Sleep advice', href: '/' },
        navigation: { items: menu },
      },
      summary: 'summaryText',
      footer: { meta: { items: legal } },
    })}<script type="module">import { initAll } from '/nhsuk/nhsuk-frontend.min.js'; initAll();</script>`,
  },
};
