import { BACKLOG_POINTS } from './data.js';
import { create, find } from './dom.js';

/** Stands in for a server's reply, which makes the forecast an element that comes late. */
const FORECAST_MS = 700;

export interface Planning {
  runForecast(): void;
}

/** Runs the capacity slider and the forecast. */
export function mountPlanning(root: ParentNode): Planning {
  const slider = find<HTMLInputElement>(root, '#capacity-input');
  const slot = find(root, '#forecast-slot');
  let timer: ReturnType<typeof setTimeout> | undefined;

  function showCapacity(): void {
    find(root, '#capacity-value').textContent = `${slider.value} points`;
  }

  function showForecast(): void {
    const sprints = Math.ceil(BACKLOG_POINTS / slider.valueAsNumber);
    const forecast = create(
      'p',
      'forecast',
      create('strong', '', `Ready in ${sprints} sprints`),
      `${BACKLOG_POINTS} points left, at ${slider.value} a sprint`,
    );
    forecast.id = 'forecast';
    slot.replaceChildren(forecast);
  }

  function runForecast(): void {
    clearTimeout(timer);
    slot.replaceChildren(create('p', 'working', 'Working it out…'));
    timer = setTimeout(showForecast, FORECAST_MS);
  }

  slider.addEventListener('input', () => {
    showCapacity();
    if (slot.querySelector('#forecast')) showForecast();
  });
  find(root, '#run-forecast').addEventListener('click', runForecast);
  showCapacity();

  return { runForecast };
}
