import { TEAMS, type Team } from './data.js';
import { find } from './dom.js';

export interface TaskForm {
  open(): void;
  close(): void;
}

/** Runs the New task button and its form. */
export function mountTaskForm(root: ParentNode, onSubmit: (title: string, team: Team) => void): TaskForm {
  const opener = find(root, '#new-task');
  const form = find<HTMLFormElement>(root, '#task-form');
  const title = find<HTMLInputElement>(form, 'input');
  const team = find<HTMLSelectElement>(form, 'select');
  team.append(...TEAMS.map((name) => new Option(name)));

  function setOpen(open: boolean): void {
    // Focus would fall to the body with the form gone.
    if (!open && form.matches(':focus-within')) opener.focus({ preventScroll: true });
    form.hidden = !open;
    opener.setAttribute('aria-expanded', String(open));
  }

  opener.addEventListener('click', () => {
    setOpen(true);
    title.focus();
  });
  form.addEventListener('reset', () => setOpen(false));
  form.addEventListener('submit', (event: SubmitEvent) => {
    event.preventDefault();
    onSubmit(title.value.trim(), team.value as Team);
    form.reset();
  });

  return { open: () => setOpen(true), close: () => form.reset() };
}
