import { createTour } from 'footlight';

createTour({
  steps: [
    {
      target: '#new-task',
      hitTest: 'opaque',
      title: 'Opaque',
      body: 'Click it. The tour moves on, and no form opens.',
    },
    {
      target: '#alerts',
      hitTest: 'translucent',
      title: 'Translucent',
      body: 'Click it. The red dot clears, then the tour moves on.',
    },
    {
      target: '#search',
      hitTest: 'defer',
      title: 'Defer',
      body: 'Click and type. The tour stays where it is.',
    },
  ],
}).start();
