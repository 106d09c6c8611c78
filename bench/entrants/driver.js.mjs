import { driver } from 'driver.js';
import 'driver.js/dist/driver.css';

let tour;
window.entrant = {
  start(steps) {
    tour = driver({
      steps: steps.map(({ target, title, body }) => ({
        element: target,
        popover: { title, description: body },
      })),
    });
    tour.drive();
  },
  next: () => tour.moveNext(),
};
