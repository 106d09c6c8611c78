import { mountApp } from '../app/app.js';
import { find } from '../app/dom.js';
import { mountControls } from '../tour/controls.js';
import { createDashboardTour } from '../tour/dashboard-tour.js';

const app = mountApp(find(document, '#app'));
mountControls(find(document, '#tour-controls'), (debug: boolean) => createDashboardTour(app, debug));
