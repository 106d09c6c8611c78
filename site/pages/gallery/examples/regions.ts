import { createTour } from 'footlight';

createTour({
  defaults: { target: '#activity', hole: { padding: 2 }, scroll: { behavior: 'smooth' } },
  steps: [
    {
      title: 'The summer break',
      body: 'These squares are pixels on a canvas, and not elements.',
      region: { x: '30%', y: 0, width: '10%', height: '100%' },
      label: { placement: 'top', align: 'start' },
    },
    {
      title: 'The rush for the beta',
      body: 'A region in percentages stays put when the canvas is resized.',
      region: { x: '75%', y: 0, width: '15%', height: '100%' },
      label: { placement: 'top', align: 'end' },
    },
  ],
}).start();
