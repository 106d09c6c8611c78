import { setText } from '../dom/elements.js';
import { type RenderContext, slotted } from './context.js';
import { assign, part, reflect } from './dom.js';

export interface Bar {
  element: HTMLElement;
  render(context: RenderContext): void;
}

const COMMANDS = ['cancel', 'back', 'skip', 'next'] as const;

export function createBar(): Bar {
  const buttons = COMMANDS.map((command) => {
    const icon = part('slot', '');
    const word = part('span', '');
    const holder = part('span', 'icon', icon);
    holder.ariaHidden = 'true';
    const button = part('button', command, ...(command === 'next' ? [word, holder] : [holder, word]));
    button.dataset.wizard = command;
    return { command, button, holder, icon, word };
  });
  // The buttons are the slot's fallback, so a child with `slot="bar"` replaces them.
  const replacement = part('slot', '', ...buttons.map(({ button }) => button));
  const element = part('div', 'bar', replacement);

  return {
    element,
    render({
      host,
      state,
      steps,
      labels,
      isWaiting,
      canAbort,
      canReturn,
      isRefused,
      isNested,
      isAtEnd,
      isOver,
    }) {
      const step = steps[state.index];
      const setting = (name: string): string | null =>
        step?.element.getAttribute(name) ?? host.getAttribute(name);
      const hidden = (setting('hide') ?? '').split(/\s+/);
      const isStopped = state.status === 'stopped';
      const hasWayBack = state.canBack || !state.isFirst || isNested || host.hasAttribute('back-on-first');
      const offered = {
        cancel: !isNested,
        back: hasWayBack || canAbort,
        skip: !!step?.optional,
        next: true,
      };
      const allowed = {
        cancel: true,
        back: state.canBack || isNested || canReturn,
        skip: state.canSkip,
        next: state.canNext,
      };
      element.hidden = !step || hidden.includes('bar') || isOver;
      assign(replacement, slotted(host, 'bar', step?.id));

      for (const { command, button, holder, icon, word } of buttons) {
        const isComplete = command === 'next' && isAtEnd;
        const own = step?.element.getAttribute(`${command}-label`);
        const name = isComplete ? 'complete' : command;
        const markup = slotted(host, `${command}-icon`, step?.id);
        const isOff = isWaiting ? !(command === 'back' && canAbort) : !(allowed[command] || isStopped);
        // Focus must not be lost with a Back that was there only to abort.
        if (!offered[command] && button.matches('.late:focus')) buttons.at(-1)?.button.focus();
        button.hidden = !offered[command] || hidden.includes(command);
        button.classList.toggle('late', command === 'back' && canAbort && !hasWayBack);
        reflect(button, 'aria-disabled', command !== 'cancel' && isOff && 'true');
        setText(word, own ?? host.getAttribute(`${name}-label`) ?? labels[name]);
        setText(icon, setting(`${command}-icon`) ?? '');
        assign(icon, markup);
        holder.hidden = !markup.length && !icon.textContent;
        if (command !== 'next') continue;
        // It still takes a click, which shows why.
        reflect(button, 'part', `next${isComplete ? ' complete' : ''}${isRefused ? ' not-valid' : ''}`);
      }
    },
  };
}
