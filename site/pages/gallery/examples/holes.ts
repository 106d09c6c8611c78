import { createTour } from 'footlight';

createTour({
  steps: [
    { target: '#search', title: 'A pill', body: 'Next morphs it into a circle.', hole: { shape: 'pill' } },
    { target: '#alerts', title: 'A circle', hole: { shape: 'circle' } },
    { target: '#stat-open', also: '#stat-done', title: 'Two that merge', hole: { padding: 12, radius: 18 } },
    {
      target: '#new-task',
      title: 'Any SVG path',
      hole: {
        padding: 14,
        shape: ({ x, y, width, height }) => `M${x + 12} ${y}h${width - 12}l-12 ${height}H${x}z`,
      },
    },
  ],
}).start();
