import { createTour } from 'footlight';

const tour = createTour({
  steps: [
    {
      id: 'menu',
      title: 'One tour, three ways',
      body: 'Play all of it, a part of it, or from a step.',
      progress: false,
      buttons: [
        { text: 'Figures only', onClick: (tour) => tour.start({ only: ['open', 'done'] }) },
        { text: 'From alerts', onClick: (tour) => tour.start({ from: 'alerts' }) },
        { text: 'All', primary: true, onClick: (tour) => tour.next() },
      ],
    },
    { id: 'search', target: '#search', title: 'Search' },
    { id: 'alerts', target: '#alerts', title: 'Alerts' },
    { id: 'open', target: '#stat-open', title: 'What is left' },
    { id: 'done', target: '#stat-done', title: 'What is finished' },
  ],
});

tour.start();
