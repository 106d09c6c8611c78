import Shepherd from 'shepherd.js';
import 'shepherd.js/dist/css/shepherd.css';

let tour;
window.entrant = {
  start(steps) {
    // Its dim and its buttons are opt-in; the others have them by default.
    tour = new Shepherd.Tour({ useModalOverlay: true });
    const buttons = [
      { text: 'Back', action: tour.back },
      { text: 'Next', action: tour.next },
    ];
    tour.addSteps(
      steps.map(({ target, title, body }) => ({
        attachTo: { element: target, on: 'bottom' },
        title,
        text: body,
        buttons,
      })),
    );
    tour.start();
  },
  next: () => void tour.next(),
};
