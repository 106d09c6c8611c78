import { setText } from '../dom/elements.js';
import type { StepState } from '../wizard/types.js';
import type { ElementStep } from './bridge.js';
import { placeOf, type RenderContext, slotted } from './context.js';
import { assign, part, reflect } from './dom.js';
import { keepInSight } from './row.js';

export interface Header {
  element: HTMLElement;
  /** Returns the list item of the current step, which in a vertical stepper holds the step itself. */
  render(context: RenderContext): HTMLElement | undefined;
}

interface Tab {
  item: HTMLElement;
  button: HTMLButtonElement;
  render(context: RenderContext, step: ElementStep, state: StepState, number: number): void;
}

function createTab(): Tab {
  const symbol = part('slot', '');
  const title = part('span', 'title');
  const sublabel = part('span', 'sublabel');
  const spoken = part('span', '');
  spoken.className = 'spoken';
  const marker = part('span', 'indicator', symbol);
  marker.ariaHidden = 'true';
  const button = part('button', 'tab', marker, part('span', 'caption', title, sublabel), spoken);
  const item = part('li', 'item', button, part('span', 'divider'));

  return {
    item,
    button,
    render(
      { host, state: { id: currentId, status: run }, labels, isWaiting },
      { id, element },
      state,
      number,
    ) {
      const isCurrent = id === currentId && run !== 'completed';
      const status = element.disabled ? 'disabled' : state.status;
      // The part `error` is the message under the step, so that styling it leaves the header alone.
      const look = status === 'error' ? 'invalid' : status;
      const isUsable = !host.hasAttribute('readonly') && state.reachable && !isWaiting && run !== 'completed';
      const custom = slotted(host, 'indicator', id).filter((child) => child.hasAttribute('step'));
      const icon = element.getAttribute('icon');
      const problem = typeof state.error === 'object' ? Object.values(state.error)[0] : state.error;

      item.hidden = !state.included && !element.disabled;
      item.dataset.status = status;
      item.classList.toggle('current', isCurrent);
      item.classList.toggle('numbered', !icon && !custom.length);
      button.dataset.wizardTo = id;
      button.tabIndex = isCurrent && !host.hasAttribute('readonly') ? 0 : -1;
      reflect(
        button,
        'part',
        [...new Set(['tab', look, isCurrent && 'current', ...element.classList])].filter(Boolean).join(' '),
      );
      reflect(marker, 'part', `indicator ${look}`);
      reflect(button, 'aria-current', isCurrent && 'step');
      reflect(button, 'aria-disabled', !isUsable && !isCurrent && 'true');
      assign(symbol, custom);
      setText(symbol, icon ?? `${number}`);
      setText(title, element.label);
      // The current step's problem shows in full under its contents.
      setText(sublabel, (!isCurrent && problem) || (element.getAttribute('sublabel') ?? ''));
      setText(spoken, status === 'done' || status === 'skipped' ? `, ${labels[status]}` : '');
    },
  };
}

/** Arrow keys, Home and End move focus among the tabs, so the header is one Tab stop. */
function rove(list: HTMLElement, tabs: () => HTMLElement[]): void {
  list.addEventListener('keydown', (event) => {
    const all = tabs();
    const at = all.indexOf(event.target as HTMLElement);
    const onward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowRight: at + onward,
      ArrowLeft: at - onward,
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      Home: 0,
      End: -1,
    };
    const to = moves[event.key];
    if (at < 0 || to === undefined || event.altKey) return;
    event.preventDefault();
    all.at(to % all.length)?.focus();
  });
}

export function createHeader(): Header {
  let tabs = new Map<string, Tab>();
  const list = part('ol', 'tabs');
  const place = part('span', 'place');
  const currentTitle = part('span', 'current-title');
  const fill = part('span', 'fill');
  const track = part('div', 'track', fill);
  track.role = 'progressbar';
  const element = part('div', 'header', list, part('div', 'summary', currentTitle, place), track);
  rove(list, () => [...tabs.values()].flatMap(({ item, button }) => (item.hidden ? [] : button)));
  const showTab = keepInSight(list);

  return {
    element,
    render(context) {
      const { state, steps, labels } = context;
      const old = tabs;
      tabs = new Map(steps.map(({ id }) => [id, old.get(id) ?? createTab()]));
      for (const [id, { item }] of old) if (!tabs.has(id)) item.remove();
      let number = 0;
      steps.forEach((step, at) => {
        const tab = tabs.get(step.id) as Tab;
        const stepState = state.steps[at];
        if (list.children[at] !== tab.item) list.insertBefore(tab.item, list.children[at] ?? null);
        if (stepState?.included || step.element.disabled) number++;
        if (stepState) tab.render(context, step, stepState, number);
      });
      const lastShown = [...tabs.values()].findLast(({ item }) => !item.hidden);
      for (const tab of tabs.values()) tab.item.classList.toggle('last', tab === lastShown);

      const reached = state.status === 'completed' ? state.count : state.position + 1;
      setText(place, state.position < 0 ? '' : placeOf(context));
      setText(currentTitle, steps[state.index]?.element.label ?? '');
      list.ariaLabel = track.ariaLabel = labels.steps;
      track.ariaValueNow = `${reached}`;
      track.ariaValueMax = `${state.count}`;
      track.ariaValueText = place.textContent;
      fill.style.width = `${(100 * reached) / (state.count || 1)}%`;
      const current = tabs.get(state.id as string);
      showTab(current?.button, `${state.position} of ${state.count}`);
      return current?.item;
    },
  };
}
