import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('CookieConsent', centred(1100), '<h1>Town library</h1>');

const BANNER = { title: 'We use cookies', description: 'They keep you signed in and help us count visits.' };
const TITLE = 'Cookie preferences';
const [ACCEPT, REJECT, SAVE, CLOSE] = ['Accept all', 'Reject all', 'Save settings', 'Close'];
const SECTIONS = [
  { title: 'Cookie usage', description: 'Choose which cookies the library may set.' },
  { title: 'Strictly necessary cookies', description: 'These keep you signed in.', category: 'necessary' },
  { title: 'Analytics cookies', description: 'These count visits.', category: 'analytics' },
  { title: 'More information', description: 'Ask at the front desk.' },
];
const OLD = {
  hide_from_bots: false,
  current_lang: 'en',
  languages: {
    en: {
      consent_modal: {
        ...BANNER,
        primary_btn: { text: ACCEPT, role: 'accept_all' },
        secondary_btn: { text: REJECT, role: 'accept_necessary' },
      },
      settings_modal: {
        title: TITLE,
        save_settings_btn: SAVE,
        accept_all_btn: ACCEPT,
        reject_all_btn: REJECT,
        close_btn_label: CLOSE,
        blocks: SECTIONS.map(({ category, ...text }) => ({
          ...text,
          toggle: category && {
            value: category,
            enabled: category === 'necessary',
            readonly: category === 'necessary',
          },
        })),
      },
    },
  },
};
const NEW = {
  hideFromBots: false,
  categories: { necessary: { enabled: true, readOnly: true }, analytics: {} },
  language: {
    default: 'en',
    translations: {
      en: {
        consentModal: { ...BANNER, acceptAllBtn: ACCEPT, acceptNecessaryBtn: REJECT },
        preferencesModal: {
          title: TITLE,
          savePreferencesBtn: SAVE,
          acceptAllBtn: ACCEPT,
          acceptNecessaryBtn: REJECT,
          closeIconLabel: CLOSE,
          sections: SECTIONS.map(({ category, ...text }) => ({ ...text, linkedCategory: category })),
        },
      },
    },
  },
};
const IS_OPEN = "location.search === '?preferences'";

export const releases = {
  'vanilla-cookieconsent@2.9.2': {
    root: 'dist',
    index: page(
      ['/cookieconsent.css'],
      ['/cookieconsent.js'],
      `const consent = initCookieConsent();
      consent.run({ ...${JSON.stringify(OLD)}, autorun: !(${IS_OPEN}) });
      if (${IS_OPEN}) consent.showSettings(100);`,
    ),
  },
  'vanilla-cookieconsent@3.1.0': {
    root: 'dist',
    index: page(
      ['/cookieconsent.css'],
      ['/cookieconsent.umd.js'],
      `CookieConsent.run({ ...${JSON.stringify(NEW)}, autoShow: !(${IS_OPEN}) })
        .then(() => ${IS_OPEN} && CookieConsent.showPreferences());`,
    ),
  },
};
