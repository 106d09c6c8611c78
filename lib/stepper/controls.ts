import { reopen } from '../wizard/progress.js';
import type { Bridge } from './bridge.js';
import { enclosing } from './dom.js';
import type { FootlightStepper } from './stepper.js';

/** A swipe is this long, and twice as wide as it is tall. */
const SWIPE_PIXELS = 48;

/** Turns clicks, Enter and swipes in a stepper into the wizard's moves. */
export function attachControls(
  host: FootlightStepper,
  content: HTMLElement,
  { wizard, collect }: Bridge,
): void {
  const pathOf = (event: Event): HTMLElement[] => {
    const path = event.composedPath() as HTMLElement[];
    // What happens in a nested stepper is its own.
    return enclosing(path[0] as Element, 'footlight-stepper') === host
      ? path.slice(0, path.indexOf(host))
      : [];
  };

  async function command(name: string | undefined, to?: string): Promise<void> {
    if (name === 'cancel') return void wizard.stop();
    if (wizard.state.busy) return;
    // A cancelled stepper stays on screen, so using it again takes it up where it was.
    if (wizard.state.status === 'stopped') await reopen(wizard);
    collect();
    if (to !== undefined) await wizard.goTo(to).catch(console.error);
    else if (name === 'next' || name === 'back' || name === 'skip') await wizard[name]();
    else
      console.error(
        `Footlight: data-wizard is "${name}"; it must be one of "next", "back", "skip", "cancel".`,
      );
  }

  host.addEventListener('click', (event) => {
    const control = pathOf(event).find((node) => node.matches?.('[data-wizard],[data-wizard-to]'));
    if (!control || event.defaultPrevented) return;
    // A button in a form would submit it, and a link would be followed.
    if (!control.matches('input[type=radio],input[type=checkbox],label')) event.preventDefault();
    const isReadOnly = host.hasAttribute('readonly') && control.part.contains('tab');
    // The second half of a double click would be a click on the next step's button.
    if (!isReadOnly && event.detail !== 2) command(control.dataset.wizard, control.dataset.wizardTo);
  });

  host.addEventListener('keydown', (event) => {
    const [origin] = pathOf(event);
    const isInField = origin?.matches('input:not([type=button],[type=submit],[type=reset],[type=file])');
    if (event.key !== 'Enter' || !isInField || event.isComposing || event.defaultPrevented) return;
    event.preventDefault();
    if (!event.repeat) command('next');
  });

  for (const type of ['input', 'change']) host.addEventListener(type, collect);

  let touch: PointerEvent | undefined;
  content.addEventListener('pointerdown', (event) => {
    const [origin] = pathOf(event);
    const isSwipeable = event.pointerType === 'touch' && event.isPrimary && !host.hasAttribute('no-swipe');
    touch =
      isSwipeable && origin && !origin.closest('input,textarea,select,[contenteditable]') ? event : undefined;
  });
  content.addEventListener('pointerup', ({ clientX, clientY, pointerId }) => {
    if (touch?.pointerId !== pointerId) return;
    const across = clientX - touch.clientX;
    if (Math.abs(across) < Math.max(SWIPE_PIXELS, 2 * Math.abs(clientY - touch.clientY))) return;
    const isOnward = across < 0 === (getComputedStyle(host).direction === 'ltr');
    // Completing takes a press: a swipe is too easy to make by accident.
    if (!isOnward) command('back');
    else if (!wizard.state.isLast) command('next');
  });
}
