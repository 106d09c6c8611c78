// The shop behind a login, with an onboarding.
import { AppBar, Layout, TitlePortal } from 'react-admin';
import { createRoot } from 'react-dom/client';
import { authProvider } from './react-admin/accounts.js';
import { switchableI18nProvider } from './react-admin/languages.js';
import { Help } from './react-admin/onboarding.jsx';
import { withOrderEvents } from './react-admin/order-events.js';
import { dataProvider, Shop } from './react-admin/shop.jsx';

const BarWithHelp = () => (
  <AppBar>
    <TitlePortal />
    <Help />
  </AppBar>
);

const LayoutWithHelp = (props) => <Layout {...props} appBar={BarWithHelp} />;

createRoot(document.querySelector('#app')).render(
  <Shop
    authProvider={authProvider}
    dataProvider={withOrderEvents(dataProvider)}
    i18nProvider={switchableI18nProvider}
    layout={LayoutWithHelp}
    requireAuth
  />,
);
