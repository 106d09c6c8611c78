import { type Status, TASKS, type Task, TEAMS, type Team } from './data.js';
import { create, find } from './dom.js';
import { mountPicker } from './picker.js';

const ALL_TEAMS = 'All teams';

export interface TaskTable {
  add(title: string, team: Team): void;
  /** Shows one task whatever the search and the filters say, or with no id, none. */
  pin(id: number | undefined): void;
}

function createRow(task: Task, onToggle: () => void): HTMLTableRowElement {
  const checkbox = create('input', '');
  checkbox.type = 'checkbox';
  const badge = create('span', '');
  const showStatus = (): void => {
    checkbox.checked = task.status === 'Done';
    badge.textContent = task.status;
    badge.className = `status ${task.status.toLowerCase().replace(' ', '-')}`;
  };
  const reopened: Status = task.status === 'Done' ? 'To do' : task.status;
  checkbox.addEventListener('change', () => {
    task.status = checkbox.checked ? 'Done' : reopened;
    showStatus();
    onToggle();
  });
  showStatus();

  const row = create(
    'tr',
    '',
    create('td', '', create('label', '', checkbox, task.title)),
    create('td', 'extra', create('span', `team ${task.team.toLowerCase()}`, task.team)),
    create('td', '', badge),
    create('td', 'extra number', String(task.points)),
  );
  row.id = `task-${task.id}`;
  return row;
}

/** Runs the table with its search and filter. `onChange` gets all the tasks, now and after each change. */
export function mountTaskTable(root: ParentNode, onChange: (tasks: readonly Task[]) => void): TaskTable {
  const body = find(root, '#task-list tbody');
  const search = find<HTMLInputElement>(root, '#search input');
  const filters = [...root.querySelectorAll<HTMLButtonElement>('#filters button')];
  const rows = new Map<Task, HTMLTableRowElement>();
  const team = mountPicker(find(root, '#team-filter'), [ALL_TEAMS, ...TEAMS], refresh);
  let filter = 'all';
  let pinned: number | undefined;

  // Rows are hidden, never rebuilt, so a checkbox keeps its focus.
  function refresh(): void {
    const query = search.value.trim().toLowerCase();
    let shown = 0;
    for (const [task, row] of rows) {
      const passes = filter === 'all' || (filter === 'done') === (task.status === 'Done');
      const isOfTeam = team.value === ALL_TEAMS || team.value === task.team;
      const isFound = `${task.title} ${task.team}`.toLowerCase().includes(query);
      row.hidden = task.id !== pinned && !(passes && isOfTeam && isFound);
      if (!row.hidden) shown += 1;
    }
    for (const button of filters) button.setAttribute('aria-pressed', String(button.value === filter));
    find(root, '#search output').textContent = query ? `${shown} found` : '';
    find(root, '#task-list .empty').hidden = shown > 0;
    onChange([...rows.keys()]);
  }

  function insert(task: Task): void {
    const row = createRow(task, refresh);
    rows.set(task, row);
    body.prepend(row);
  }

  function showAll(): void {
    search.value = '';
    filter = 'all';
    team.reset();
    refresh();
  }

  search.addEventListener('input', refresh);
  for (const button of filters) {
    button.addEventListener('click', () => {
      filter = button.value;
      refresh();
    });
  }
  for (const task of TASKS.toReversed()) insert({ ...task });
  refresh();

  return {
    pin(id: number | undefined): void {
      pinned = id;
      refresh();
    },
    add(title: string, team: Team): void {
      const id = Math.max(...[...rows.keys()].map((task) => task.id)) + 1;
      insert({ id, title, team, status: 'To do', points: 2 });
      showAll();
      find(root, '#task-list').scrollTop = 0;
    },
  };
}
