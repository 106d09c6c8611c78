import { mountApp } from '../../sample-app/app/app.js';
import { find } from '../../sample-app/app/dom.js';
import { mountControls } from '../../sample-app/tour/controls.js';
import { createDashboardTour } from '../../sample-app/tour/dashboard-tour.js';

const app = mountApp(find(document, '#app'));
mountControls(find(document, '#tour-controls'), (debug: boolean) => createDashboardTour(app, debug));
