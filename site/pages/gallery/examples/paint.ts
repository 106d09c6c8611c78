import { createTour } from 'footlight';

createTour({
  steps: [
    {
      target: '#stat-done',
      title: 'Drawn by you',
      body: 'The dashed frame is an SVG shape, drawn again whenever the hole moves.',
      label: { arrow: false },
      paint(svg, { holes }) {
        for (const { x, y, width, height } of holes) {
          const frame = document.createElementNS('http://www.w3.org/2000/svg', 'path');
          frame.setAttribute('d', `M${x - 6} ${y - 6}h${width + 12}v${height + 12}H${x - 6}z`);
          frame.style.cssText = 'fill: none; stroke: #ffd166; stroke-width: 3; stroke-dasharray: 9 6';
          svg.append(frame);
        }
      },
    },
  ],
}).start();
