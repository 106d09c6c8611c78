import { SPRINTS } from './data.js';
import { create } from './dom.js';

const AXIS = [60, 40, 20, 0] as const;

function bar(className: string, points: number): HTMLElement {
  const element = create('span', className);
  element.style.height = `${(points / AXIS[0]) * 100}%`;
  return element;
}

/** Draws the velocity chart in plain boxes, so it follows the card's width with no script. */
export function drawChart(chart: HTMLElement): void {
  const summary = SPRINTS.map(({ number, completed }) => `sprint ${number}: ${completed}`).join(', ');
  chart.setAttribute('aria-label', `Points completed in ${summary}`);
  chart.append(
    create('div', 'axis', ...AXIS.map((points) => create('span', '', String(points)))),
    ...SPRINTS.map(({ number, planned, completed }) =>
      create(
        'div',
        'sprint',
        bar('planned', planned),
        bar('completed', completed),
        create('small', '', `S${number}`),
      ),
    ),
  );
}
