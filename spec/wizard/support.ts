import { createWizard } from '../../lib/wizard/index.js';

/** A wizard over steps given as ids or objects, and the log of its events. */
export function wizardOf(steps, options = {}) {
  const wizard = createWizard({
    ...options,
    steps: steps.map((step) => (typeof step === 'string' ? { id: step } : step)),
  });
  const events = [];
  for (const name of [
    'start',
    'change',
    'invalid',
    'complete',
    'stop',
    'reset',
    'return',
    'enable',
    'error',
  ]) {
    wizard.on(name, (event) => events.push({ name, ...event }));
  }
  return { wizard, events, heard: (name) => events.filter((event) => event.name === name) };
}

export async function started(steps, options, playback) {
  const made = wizardOf(steps, options);
  await made.wizard.start(playback);
  return made;
}

/** The ids shown from here to the end, by Next. */
export async function walk(wizard) {
  const shown = [];
  do shown.push(wizard.state.id);
  while ((await wizard.next()) && wizard.state.status === 'active');
  return shown;
}

export const statuses = (wizard) => wizard.state.steps.map(({ status }) => status);

/** A hook that stays pending until it is released; `called` resolves to its context. */
export function gate() {
  let release;
  let reached;
  const called = new Promise((resolve) => {
    reached = resolve;
  });
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const hook = (context) => {
    reached(context);
    return held;
  };
  return { hook, called, release };
}

/** A storage that outlives a wizard, as one does a reload. */
export function mapStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}
