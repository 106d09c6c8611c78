import { createTour } from 'footlight';

const tour = createTour({
  steps: [
    { title: 'Welcome', body: 'Let us look around.' },
    { target: '#search', title: 'Find anything', pulse: true },
    { target: '#new', title: 'Try it', hitTest: 'translucent' },
  ],
});

tour.start();
