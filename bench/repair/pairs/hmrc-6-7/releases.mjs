import { macro, NUNJUCKS, nunjucksPage } from '../../pages/nunjucks-page.mjs';

const use = (folder, name, options) => macro(`hmrc/components/${folder}`, `hmrc${name}`, options);
const service = { serviceName: 'Renew a library card', serviceUrl: '/' };
const languages = { language: 'en', en: { href: '/en' }, cy: { href: '/cy' } };
const header = (options) =>
  use('header', 'Header', { homepageUrl: '/home', displayHmrcBanner: true, ...options });
const signOutHref = '/sign-out';

const page = (spec, top) =>
  nunjucksPage(`{% extends "govuk/template.njk" %}
    {% block headIcons %}{% endblock %}
    {% block head %}<link rel="stylesheet" href="/hmrc/${spec.replace('@', '-')}.min.css">{% endblock %}
    {% block header %}${top}{% endblock %}
    {% block content %}
      ${use('page-heading', 'PageHeading', { text: 'Your card', section: 'Membership' })}
      ${use('timeline', 'Timeline', { events: [{ title: 'Card issued', time: '15 May 2024', content: 'Collected from the desk.' }] })}
      ${use('report-technical-issue', 'ReportTechnicalIssue', { serviceId: 'library' })}
    {% endblock %}
    {% block footer %}${use('footer', 'Footer', { meta: { items: [{ text: 'Cookies', href: '/cookies' }] } })}{% endblock %}`);

/** The old header shows Sign out or the languages, never both, so there is a page for each. */
const release = (spec, govuk, signedIn, signedOut) => ({
  copies: { ...NUNJUCKS, '/govuk/': [govuk, 'dist/govuk'], '/assets/': [govuk, 'dist/govuk/assets'] },
  answers: { '/card': page(spec, signedIn), '/start': page(spec, signedOut) },
});

export const releases = {
  'hmrc-frontend@6.117.0': release(
    'hmrc-frontend@6.117.0',
    'govuk-frontend@5.14.0',
    header({ ...service, signOutHref }),
    header({ ...service, language: 'en', languageToggle: languages }),
  ),
  // The header no longer takes the service's name or the languages, so they move to its service navigation.
  'hmrc-frontend@7.48.0': release(
    'hmrc-frontend@7.48.0',
    'govuk-frontend@6.6.0',
    header({ serviceNavigation: service, signOutHref }),
    `{% set languages %}${use('service-navigation-language-select', 'ServiceNavigationLanguageSelect', languages)}{% endset %}
    ${header({
      serviceNavigation: {
        ...service,
        classes: 'hmrc-service-navigation--with-language-select',
        slots: { end: 'LANGUAGES' },
      },
    }).replace('"LANGUAGES"', 'languages')}`,
  ),
};
