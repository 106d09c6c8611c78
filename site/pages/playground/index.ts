import { parseTour, type TourFault, TourFileError } from 'footlight/format';
import { create, find } from '../../sample-app/app/dom.js';
import { connect, restart } from '../../sample-app/frame/connect.js';
import type { FramedApp } from '../../sample-app/frame/types.js';
import { isFromEditor, loadDraft, saveDraft } from './draft.js';
import { drawLines, goToFault } from './editor.js';
import starter from './starter.tour.json';

const field = find<HTMLTextAreaElement>(document, '#file');
const lines = find(document, '#lines');
const report = find(document, '#report');
const frame = find<HTMLIFrameElement>(document, 'iframe');
const runTour = find<HTMLButtonElement>(document, '#run-tour');
const runDemo = find<HTMLButtonElement>(document, '#run-demo');

function faultsOf(text: string): readonly TourFault[] {
  try {
    parseTour(text);
    return [];
  } catch (error) {
    if (error instanceof TourFileError) return error.faults;
    throw error;
  }
}

function describe(fault: TourFault): HTMLElement {
  const { line = 1, column = 1, path, message } = fault;
  const button = create(
    'button',
    'problem',
    create('b', '', `${line}:${column}`),
    ` ${path && `${path}: `}${message}`,
  );
  button.addEventListener('click', () => {
    goToFault(field, fault);
    lines.children[line - 1]?.scrollIntoView({ block: 'nearest' });
  });
  return button;
}

/** Marks and lists the text's faults, and returns whether it can run. */
function check(): boolean {
  const faults = faultsOf(field.value);
  const isSound = faults.length === 0;
  lines.replaceChildren(...drawLines(field.value, faults));
  report.replaceChildren(...(isSound ? [create('p', 'sound', 'No faults')] : faults.map(describe)));
  field.setAttribute('aria-invalid', String(!isSound));
  runTour.disabled = runDemo.disabled = !isSound;
  saveDraft(field.value);
  return isSound;
}

/** Tells of what only a run can find, such as a target that the app lacks. */
function warn(problem: unknown): void {
  report.querySelector('.sound')?.remove();
  report.append(create('p', 'problem', String(problem)));
}

async function run(loading: Promise<FramedApp>, as: 'tour' | 'demo'): Promise<void> {
  const text = field.value;
  try {
    const app = await loading;
    const demo = as === 'demo' ? await app.loadDemo(text) : undefined;
    const tour = demo ?? (await app.loadTour(text));
    tour.on('missing', ({ position }) => warn(`Step ${position + 1}: the app has no such target.`));
    tour.on('error', ({ error }) => warn(error));
    await (demo ? demo.play() : tour.start());
  } catch (error) {
    warn(error);
  }
}

field.addEventListener('input', check);
runTour.addEventListener('click', () => check() && run(restart(frame), 'tour'));
runDemo.addEventListener('click', () => check() && run(restart(frame), 'demo'));
find(document, '#reset').addEventListener('click', () => {
  field.value = starter;
  check();
});

field.value = loadDraft() ?? starter;
// Whoever comes from the editor has asked to see the tour, which a small window has below the text.
if (check()) run(isFromEditor() ? restart(frame) : connect(frame), 'tour');
