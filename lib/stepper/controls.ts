import { interrupt } from '../wizard/operations.js';
import { reopen } from '../wizard/start.js';
import type { Bridge } from './bridge.js';
import { closestWizard } from './closest.js';
import { enclosing, isSecondClick } from './dom.js';
import { followFinger } from './drag.js';
import type { StepperHost } from './host.js';
import { usesDrags, watchSwipes } from './swipe.js';
import type { View } from './view.js';

const OWN_SUBMIT_BUTTON = ':is(button:not([type]),[type=submit]):not([data-wizard],[data-wizard-to])';

/** Turns clicks, Enter and swipes in a stepper into the wizard's moves. Returns what pressing Next does. */
export function attachControls(
  host: StepperHost,
  { body, content }: View,
  bridge: Bridge,
): () => Promise<void> {
  const { wizard } = bridge;
  const pathOf = (event: Event): HTMLElement[] => {
    const path = event.composedPath() as HTMLElement[];
    // What happens in a nested stepper is its own.
    return enclosing(path[0] as Element, 'footlight-stepper') === host
      ? path.slice(0, path.indexOf(host))
      : [];
  };

  async function command(name: string | undefined, to?: string): Promise<void> {
    if (name === 'cancel') return void closestWizard(host, { root: true })?.stop();
    if (name === 'back' && !interrupt(wizard)) return;
    if (wizard.state.busy) return;
    // A cancelled stepper stays on screen, so using it again takes it up where it was.
    for (const each of [closestWizard(host, { root: true }), wizard]) {
      if (each?.state.status === 'stopped') await reopen(each);
    }
    bridge.collect();
    if (to !== undefined) await wizard.goTo(to).catch(console.error);
    else if (name === 'next' || name === 'back' || name === 'skip') await wizard[name]();
    else
      console.error(
        `Footlight: data-wizard is "${name}"; it must be one of "next", "back", "skip", "cancel".`,
      );
  }

  host.addEventListener('click', (event) => {
    const path = pathOf(event);
    const control = path.find((node) => node.matches?.('[data-wizard],[data-wizard-to]'));
    if (!control || event.defaultPrevented) return;
    // A label sends a second click to its field, and only by then is the choice made.
    const field = path.find((node) => node instanceof HTMLLabelElement)?.control;
    if (field && control.contains(field) && !path.includes(field)) return;
    // A button in a form would submit it, and a link would be followed.
    if (!path[0]?.matches('[type=radio],[type=checkbox]') && !field) event.preventDefault();
    const isReadOnly = host.hasAttribute('readonly') && control.part.contains('tab');
    if (!isReadOnly && !isSecondClick(event)) command(control.dataset.wizard, control.dataset.wizardTo);
  });

  host.addEventListener('keydown', (event) => {
    const [origin] = pathOf(event);
    const isInField = origin?.matches('input:not([type=button],[type=submit],[type=reset],[type=file])');
    if (event.key !== 'Enter' || !isInField || event.isComposing || event.defaultPrevented) return;
    // A form inside a step, such as one for a discount code, keeps Enter for its own button.
    const { form } = origin as HTMLInputElement;
    const isInStep = form && bridge.steps.some(({ element }) => element.contains(form));
    if (isInStep && form.querySelector(OWN_SUBMIT_BUTTON)) return;
    event.preventDefault();
    if (!event.repeat) command('next');
  });

  for (const type of ['input', 'change']) host.addEventListener(type, () => bridge.collect());

  watchSwipes(body, {
    stepUnder(event) {
      const path = host.hasAttribute('no-swipe') ? [] : pathOf(event);
      const step = bridge.steps[wizard.state.index]?.element;
      // A touch on inert content lands on the body behind it.
      if (!step || !path.length || !(content.inert || path.includes(content))) return;
      const touched = path.filter(
        (node) => node instanceof Element && node.getRootNode() !== host.shadowRoot,
      );
      return touched.some((node) => usesDrags(node, step)) ? undefined : step;
    },
    follow: (step) => followFinger(host, content, step),
    leadsOn: (isOnward) => (isOnward ? wizard.state.canNext && !wizard.state.isLast : wizard.state.canBack),
    async onSwipe(isOnward) {
      // Completing takes a press: a swipe is too easy to make by accident.
      if (!isOnward) await command('back');
      else if (!wizard.state.isLast) await command('next');
    },
  });

  return () => command('next');
}
