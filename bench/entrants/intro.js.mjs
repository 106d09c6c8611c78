import introJs from 'intro.js';
import 'intro.js/minified/introjs.min.css';

let tour;
window.entrant = {
  start(steps) {
    tour = introJs.tour();
    tour.setOptions({
      steps: steps.map(({ target, title, body }) => ({ element: target, title, intro: body })),
    });
    tour.start();
  },
  next: () => void tour.nextStep(),
};
