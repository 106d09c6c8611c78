import { createTour } from 'footlight';

createTour({
  steps: [
    { target: '#alerts', title: 'Look here', hole: { shape: 'circle' }, pulse: true },
    { target: '#new-task', title: 'In your colours', pulse: { inner: '#ffd166', outer: '#8b85ff' } },
  ],
}).start();
