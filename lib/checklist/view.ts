import buttonStyles from '../../styles/buttons.css';
import checklistStyles from '../../styles/checklist.css';
import tokens from '../../styles/tokens.css';
import { attachStyledShadow, html, setAttributes, setStyles } from '../dom/elements.js';
import { textSizeApartFromRoot } from '../dom/page-text.js';
import type { ChecklistOptions, Task } from './types.js';

export interface ChecklistView {
  element: HTMLElement;
  /** The list is hidden until the first call. */
  render(done: ReadonlySet<string>, isDismissed: boolean): void;
  setFolded(isFolded: boolean): void;
  /** Keeps a floating list out of sight, since it could lie over what a step points at. */
  setAside(isAside: boolean): void;
}

/** What the person does with the list. */
interface ChecklistHandlers {
  onPress(task: Task): void;
  onFold(isFolded: boolean): void;
  onDismiss(): void;
}

export function createChecklistView(
  { tasks, container, labels = {} }: Omit<ChecklistOptions, 'tour'>,
  { onPress, onFold, onDismiss }: ChecklistHandlers,
): ChecklistView {
  const {
    title = 'Get started',
    progress = '{done} of {total}',
    done: doneWord = 'done',
    dismiss = 'Dismiss',
  } = labels;
  const rows = tasks.map((task) => {
    const mark = html('span', { part: 'mark', role: 'img', 'aria-label': doneWord });
    const words = html(
      'span',
      {},
      html('span', { part: 'task-title' }, task.title),
      html('span', { part: 'task-body' }, task.body),
    );
    const button = html('button', { type: 'button' }, mark, words);
    button.addEventListener('click', () => onPress(task));
    return { id: task.id, mark, button };
  });
  const count = html('span', { part: 'progress', role: 'status' });
  const fill = html('span', { part: 'fill' });
  const summary = html(
    'summary',
    {},
    html('span', { part: 'title' }, title),
    count,
    html('span', { part: 'track' }, fill),
  );
  const dismissButton = html('button', { type: 'button', part: 'dismiss' }, dismiss);
  const panel = html(
    'details',
    { part: 'checklist', hidden: '', class: !container && 'floating' },
    summary,
    html('ul', {}, ...rows.map(({ button }) => html('li', {}, button))),
    dismissButton,
  );
  // Not `toggle`, which also tells of a fold that was not the person's.
  summary.addEventListener('click', () => onFold(panel.hasAttribute('open')));
  dismissButton.addEventListener('click', () => onDismiss());
  const element = html('footlight-checklist', { role: 'region', 'aria-label': title });
  attachStyledShadow(element, tokens, buttonStyles, checklistStyles).append(panel);

  return {
    element,
    render(done, isDismissed) {
      for (const { id, button, mark } of rows) {
        setAttributes(button, { part: done.has(id) ? 'task done' : 'task' });
        setAttributes(mark, { 'aria-hidden': !done.has(id) && 'true' });
      }
      const doneCount = rows.filter(({ id }) => done.has(id)).length;
      count.textContent = progress.replace('{done}', `${doneCount}`).replace('{total}', `${rows.length}`);
      setStyles(element, { '--_page-text': textSizeApartFromRoot() });
      setStyles(fill, { width: `${(100 * doneCount) / rows.length}%` });
      panel.hidden = isDismissed;
      // An empty region would still be read out.
      setAttributes(element, { role: !isDismissed && 'region', 'aria-label': !isDismissed && title });
    },
    setFolded: (isFolded) => void panel.toggleAttribute('open', !isFolded),
    setAside: (isAside) => void panel.classList.toggle('aside', isAside),
  };
}
