// Harbor, the sample dashboard. It knows nothing of Footlight, so any page of the site can mount it.
import { drawActivity } from './activity.js';
import { drawChart } from './chart.js';
import markup from './dashboard.part.html';
import { find } from './dom.js';
import { drawIcons } from './icons.js';
import { mountPlanning, type Planning } from './planning.js';
import { showSummary } from './summary.js';
import { mountTaskForm, type TaskForm } from './task-form.js';
import { mountTaskTable, type TaskTable } from './task-table.js';

export interface App {
  root: HTMLElement;
  table: TaskTable;
  form: TaskForm;
  planning: Planning;
}

function markChosenSection(nav: HTMLElement): void {
  for (const link of nav.querySelectorAll('a')) {
    link.addEventListener('click', () => {
      nav.querySelector('[aria-current]')?.removeAttribute('aria-current');
      link.setAttribute('aria-current', 'true');
    });
  }
}

/** Puts the dashboard in `root`. The page links app.css. */
export function mountApp(root: HTMLElement): App {
  root.innerHTML = markup;
  drawIcons(root);
  drawChart(find(root, '#chart'));
  drawActivity(find<HTMLCanvasElement>(root, '#activity'));
  markChosenSection(find(root, '#sections'));

  const table = mountTaskTable(root, (tasks) => showSummary(root, tasks));
  const form = mountTaskForm(root, table.add);

  const alerts = find(root, '#alerts');
  function markAlertsRead(): void {
    alerts.removeAttribute('data-unread');
    alerts.setAttribute('aria-label', 'No unread alerts');
  }
  alerts.addEventListener('click', markAlertsRead);

  return { root, table, form, planning: mountPlanning(root) };
}
