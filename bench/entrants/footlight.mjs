import { createTour } from '../../lib/index.ts';

let tour;
window.entrant = {
  start(steps, defaults) {
    tour = createTour({ steps, defaults });
    tour.start();
  },
  next: () => void tour.next(),
};
