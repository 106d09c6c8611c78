import { hasLayout } from '../../dom/layout.js';
import { isWithin } from '../../dom/tree.js';
import { outerViewport } from '../../target/measure/screen.js';
import { typingField } from '../../target/measure/typing.js';
import { scrollToTarget, scrollToTyping } from '../../target/scroll-to-target.js';
import type { RunContext } from '../run-context.js';
import { scrollRequestOf } from '../steps.js';
import type { Renderer } from './renderer.js';

/** A screen that loses this many pixels at once has got a keyboard. A browser's own bars, which come as one scrolls, take less. */
const LEAST_KEYBOARD = 100;

/** The browser scrolls to the field as well, within this many ms, and may undo the room that was made. */
const KEYBOARD_TIME = 350;

/** Where the label is squeezed, scrolls its target aside. Resolves when the label is in place. */
export async function makeRoomForLabel(renderer: Renderer, { options }: RunContext): Promise<void> {
  const { overlay, shown } = renderer;
  await overlay.whenPlaced();
  const request = shown?.hasTarget && !shown.signal.aborted && scrollRequestOf(shown.step, options);
  const [target] = renderer.targets;
  // An author who says where the target goes is obeyed, and a step's other targets must not be scrolled away.
  if (!request || request.block || !target || renderer.targets.length > 1 || !overlay.wantedRoom) return;
  scrollToTarget(target, { ...request, room: overlay.wantedRoom });
  renderer.quickUpdate();
  await overlay.whenPlaced();
}

/** Turning a phone, or its keyboard, can put the target off screen or leave the label no room. */
export function keepInSight(renderer: Renderer, context: RunContext): void {
  const viewport = hasLayout() && outerViewport();
  if (!viewport) return;
  const { signal, options, fail } = context;
  // A pinch changes both, and their product stays.
  const heightNow = (): number => viewport.height * viewport.scale;
  let height = heightNow();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function scrollAgain(): Promise<void> {
    const { shown, targets, overlay } = renderer;
    const request = shown && scrollRequestOf(shown.step, options);
    if (!request || signal.aborted) return;
    const field = typingField();
    if (field) scrollToTyping(field);
    else if (targets[0]) scrollToTarget(targets[0], request);
    renderer.quickUpdate();
    if (!field) return makeRoomForLabel(renderer, context);
    await overlay.whenPlaced();
    // A field of the label's own has moved with it.
    scrollToTyping(field, isWithin(field, [overlay.host]) ? 0 : overlay.wantedRoom);
  }
  const onChange = (): unknown => scrollAgain().catch(fail);

  function onResize(): void {
    const lost = height - heightNow();
    height -= lost;
    if (lost < LEAST_KEYBOARD || !typingField()) return;
    onChange();
    clearTimeout(timer);
    timer = setTimeout(() => typingField() && onChange(), KEYBOARD_TIME);
  }

  viewport.addEventListener('resize', onResize, { signal });
  matchMedia('(orientation: portrait)').addEventListener('change', onChange, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
