import { createOnboarding } from 'footlight/onboarding';
import { mountApp } from '../../sample-app/app/app.js';
import { find } from '../../sample-app/app/dom.js';
import { mountControls } from '../../sample-app/tour/controls.js';
import { dashboardTour } from '../../sample-app/tour/dashboard-tour.js';
import { mountHelpMenu } from '../../sample-app/tour/help-menu.js';
import { loadDashboardOnboarding } from '../../sample-app/tour/onboarding.js';
import { mountRulesPanel } from '../../sample-app/tour/rules-panel.js';
import { mountUserSwitch } from '../../sample-app/tour/sample-users.js';
import { createSteps } from '../../sample-app/tour/steps.js';

const app = mountApp(find(document, '#app'));
const debug = find<HTMLInputElement>(document, '#debug');
const options = await loadDashboardOnboarding(() => dashboardTour(app, debug.checked));
const onboarding = createOnboarding({ ...options, user: null });

mountControls(find(document, '#tour-controls'), onboarding, createSteps(app));
mountHelpMenu(app.root, onboarding);
const explainAgain = mountRulesPanel(document, onboarding, options.tours ?? []);
mountUserSwitch(document, (user) => {
  onboarding.identify(user);
  explainAgain();
});
find(app.root, '#task-form').addEventListener('submit', () => {
  onboarding.track('task-added');
  explainAgain();
});
