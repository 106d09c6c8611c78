// English and German. `?lang=de` chooses one, or else the browser does.
import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import german from 'ra-language-german';
import { mergeTranslations, resolveBrowserLocale } from 'react-admin';

const MESSAGES = {
  en: mergeTranslations(english, {
    help: 'Help',
    shipping: { standard: 'Standard', express: 'Express', pickup: 'Pick-up' },
  }),
  de: mergeTranslations(english, german, {
    help: 'Hilfe',
    shipping: { standard: 'Standardversand', express: 'Expressversand', pickup: 'Abholung' },
    resources: {
      orders: {
        name: 'Bestellung |||| Bestellungen',
        fields: { customer: 'Kunde', item: 'Artikel', shipping: 'Versand' },
      },
      suppliers: { name: 'Lieferant |||| Lieferanten', fields: { name: 'Name' } },
    },
    // What the German package, which is older than this react-admin, lacks on these pages.
    ra: {
      action: {
        select_all: 'Alle auswählen',
        select_row: 'Diese Zeile auswählen',
        toggle_theme: 'Hell oder dunkel',
      },
      sort: { sort_by: 'Nach %{field} %{order} sortieren', ASC: 'aufsteigend', DESC: 'absteigend' },
    },
  }),
};

const asked = new URLSearchParams(location.search).get('lang') ?? resolveBrowserLocale();

const providerWith = (switchable) =>
  polyglotI18nProvider((locale) => MESSAGES[locale], asked in MESSAGES ? asked : 'en', switchable, {
    allowMissing: true,
  });

export const i18nProvider = providerWith([]);

/** With this one, the app bar has react-admin's own menu of languages. */
export const switchableI18nProvider = providerWith([
  { locale: 'en', name: 'English' },
  { locale: 'de', name: 'Deutsch' },
]);
