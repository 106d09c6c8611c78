import { reportError } from '../wizard/operations.js';
import type { ChangeReason, StepName } from '../wizard/types.js';
import type { Bridge } from './bridge.js';
import { announce, reflect } from './dom.js';
import type { StepperHost } from './host.js';
import { playTransition } from './transition.js';
import type { StepperChange } from './types.js';
import type { View } from './view.js';

/** What a stepper does on its wizard's events: it tells the page, animates, and moves focus. */
export function attachReactions(
  host: StepperHost,
  { content, ending }: View,
  bridge: Bridge,
  isNested: () => boolean,
): void {
  const { wizard } = bridge;
  const indexOf = (name: StepName | undefined): number => bridge.steps.findIndex(({ id }) => id === name);
  const elementOf = (name: StepName | undefined): HTMLElement | undefined =>
    bridge.steps[indexOf(name)]?.element;
  const describe = ({
    from,
    to,
    reason,
  }: {
    from?: StepName | undefined;
    to: StepName;
    reason: ChangeReason;
  }): StepperChange => ({
    from: from as string | undefined,
    name: to as string,
    label: bridge.steps[indexOf(to)]?.element.label ?? '',
    reason,
  });
  let endTransition: (() => void) | undefined;
  let height = 0;
  let hadFocus = false;

  function remember(): void {
    height = content.offsetHeight;
    hadFocus = host.matches(':focus-within') || content.inert;
  }

  wizard.use({
    onBeforeChange: (change) => change.reason === 'start' || announce(host, 'beforechange', describe(change)),
    // The last moments at which the old step is still on screen.
    onLeave: remember,
    onEnter: remember,
  });

  wizard.on('change', (change) => {
    const detail = describe(change);
    const from = elementOf(change.from);
    const to = elementOf(change.to);
    endTransition?.();
    reflect(host, 'active', detail.name);
    if (hadFocus && from && change.reason !== 'removed') {
      // A problem that came with the step says where to begin; else a screen reader starts at its name.
      (bridge.markFields()[0] ?? to?.querySelector<HTMLElement>('[autofocus]') ?? content).focus({
        preventScroll: true,
      });
      if (content.getBoundingClientRect().top < 0) host.scrollIntoView({ block: 'start' });
    }
    announce(host, 'change', detail);
    if (!from || !to || from === to) return;
    announce(host, 'transitionstart', detail);
    const isBackward = indexOf(change.to) < indexOf(change.from);
    const report = (thrown: unknown): void => reportError(wizard, thrown);
    const passage = { content, height, from, to, isBackward, report };
    endTransition = playTransition(host, passage, () => announce(host, 'transitionend', detail));
  });

  wizard.on('invalid', ({ step, error }) => {
    announce(host, 'invalid', { name: step as string, error });
    // The move is still pending, and the content may still be inert.
    const unsubscribe = wizard.subscribe(({ busy, id }) => {
      if (busy) return;
      unsubscribe();
      if (id === step) bridge.markFields()[0]?.focus();
    });
  });

  // A nested stepper's ends are only moves of the outer one, whose listeners must not take them for its own.
  wizard.on('complete', ({ data }) => {
    // The button that had focus is gone.
    if (hadFocus && !isNested()) (ending.hidden ? content : ending).focus({ preventScroll: true });
    announce(host, 'complete', { data }, !isNested());
  });
  wizard.on('stop', ({ step }) => {
    if (!isNested() && bridge.steps.length) announce(host, 'cancel', { name: step as string | undefined });
  });
  wizard.on('return', ({ step }) => announce(host, 'return', { name: step as string }, !isNested()));
  wizard.on('reset', () => announce(host, 'reset', {}));
}
