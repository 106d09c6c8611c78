import buttonStyles from '../../styles/buttons.css';
import stepperStyles from '../../styles/stepper.css';
import headerStyles from '../../styles/stepper-header.css';
import tokens from '../../styles/tokens.css';
import { setText } from '../dom/elements.js';
import { createBar } from './bar.js';
import { placeOf, type RenderContext, slotted } from './context.js';
import { assign, part, reflect, styledShadow } from './dom.js';
import { captionOf } from './fields.js';
import { createHeader } from './header.js';
import { createWrapperHider, wrappersOf } from './wrappers.js';

export interface View {
  /** Holds the content, the messages and the bar. */
  body: HTMLElement;
  /** Holds the steps; its height is what a transition animates. */
  content: HTMLElement;
  /** Holds what shows in place of the steps at the end. */
  ending: HTMLElement;
  render(context: RenderContext): void;
}

function errorLines({ state: { error = '', index }, steps, labels }: RenderContext): string[] {
  if (error instanceof Error) return [error.message || labels.failed];
  if (typeof error === 'string') return [error];
  const step = steps[index]?.element;
  return Object.entries(error).map(([key, message]) => {
    const caption = step && captionOf(step, key);
    return caption ? `${caption}: ${message}` : message;
  });
}

/** One tree serves every layout, so switching between them loses nothing. */
export function createView(host: HTMLElement): View {
  const header = createHeader();
  const bar = createBar();
  const hideWrappers = createWrapperHider(host);
  const stepSlot = part('slot', '');
  const content = part('div', 'content', stepSlot);
  const error = part('p', 'error');
  const message = part('p', 'message');
  const endingSlot = part('slot', '');
  const ending = part('div', 'ending', endingSlot);
  ending.tabIndex = -1;
  const body = part('div', 'body', content, error, message, bar.element);
  const frame = part('div', 'frame', header.element, body, ending);
  Object.assign(content, { role: 'group', tabIndex: -1 });
  error.role = 'alert';
  message.role = 'status';
  styledShadow(host, tokens + buttonStyles + stepperStyles + headerStyles, 'manual').append(frame);

  /** Turning inert takes focus away. If the step stays, it is given back. */
  let interrupted: HTMLElement | null = null;
  function setInert(isInert: boolean): void {
    if (content.inert === isInert) return;
    if (isInert) interrupted = host.querySelector(':focus');
    content.inert = isInert;
    if (!isInert && document.activeElement === document.body) interrupted?.focus({ preventScroll: true });
  }

  return {
    body,
    content,
    ending,
    render(context) {
      const { state, steps, labels, isWaiting } = context;
      const isVertical = host.getAttribute('orientation') === 'vertical';
      const indicator = host.getAttribute('indicator') ?? 'tabs';
      const isInline = isVertical && indicator === 'tabs' && !host.hasAttribute('header');
      const lastWords = state.status === 'completed' ? slotted(host, 'complete') : [];
      const current = steps[state.index]?.element;
      Object.assign(frame.dataset, {
        indicator,
        header: isInline ? 'inline' : (host.getAttribute('header') ?? (isVertical ? 'left' : 'top')),
        waiting: isWaiting ? (host.getAttribute('busy') ?? 'fade') : '',
      });

      const openItem = header.render(context);
      const home = (isInline && openItem) || frame;
      if (body.parentNode !== home) home.insertBefore(body, home === frame ? ending : null);
      bar.render(context);
      const elements = steps.map(({ element }) => element);
      // A slot takes only the stepper's own children.
      assign(stepSlot, [...new Set(elements.map((element) => wrappersOf(host, element)[0] ?? element))]);
      hideWrappers(elements, current);
      assign(endingSlot, lastWords);
      ending.hidden = !lastWords.length;
      for (const { element } of steps) element.toggleAttribute('current', element === current);
      body.hidden = lastWords.length > 0;
      setInert(isWaiting && frame.dataset.waiting !== 'fade');
      reflect(content, 'aria-label', current && `${current.label}, ${placeOf(context)}`);
      reflect(content, 'aria-busy', isWaiting && 'true');
      setText(error, errorLines(context).join('\n'));
      setText(message, isWaiting ? (state.message ?? labels.busy) : '');
    },
  };
}
