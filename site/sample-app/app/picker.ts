import { create } from './dom.js';

const MOVES: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export interface Picker {
  readonly value: string;
  reset(): void;
}

/** Makes a button into a select. Its list is added to the body, as a component library's would be. */
export function mountPicker(button: HTMLElement, values: readonly string[], onPick: () => void): Picker {
  const options = values.map((value, index) =>
    Object.assign(create('li', '', value), { id: `${button.id}-${index}`, role: 'option' }),
  );
  const list = Object.assign(create('ul', 'picker-list', ...options), {
    id: `${button.id}-list`,
    role: 'listbox',
    ariaLabel: button.ariaLabel,
  });
  let chosen = 0;
  let active = 0;

  function show(isOpen: boolean, index: number = chosen): void {
    active = (index + options.length) % options.length;
    options.forEach((option, at) => {
      option.ariaSelected = String(at === chosen);
      option.classList.toggle('active', at === active);
    });
    button.textContent = values[chosen] ?? '';
    button.ariaExpanded = String(isOpen);
    button.setAttribute('aria-activedescendant', isOpen ? `${button.id}-${active}` : '');
    if (!isOpen) list.remove();
    else if (!list.isConnected) open();
  }

  function open(): void {
    document.body.append(list);
    const { left, top, bottom } = button.getBoundingClientRect();
    const hasRoomBelow = bottom + list.offsetHeight + 16 < innerHeight;
    list.style.left = `${Math.min(left, document.documentElement.clientWidth - list.offsetWidth - 16) + scrollX}px`;
    list.style.top = `${(hasRoomBelow ? bottom + 6 : top - 6 - list.offsetHeight) + scrollY}px`;
  }

  function pick(index: number): void {
    chosen = index;
    show(false);
    onPick();
  }

  button.setAttribute('aria-controls', list.id);
  button.addEventListener('click', (event: MouseEvent) => {
    // A click with no count is Enter or Space.
    if (list.isConnected && !event.detail) pick(active);
    else {
      button.focus();
      show(!list.isConnected);
    }
  });
  button.addEventListener('keydown', (event: KeyboardEvent) => {
    const move = MOVES[event.key];
    if (move) show(true, list.isConnected ? active + move : chosen);
    else if (event.key === 'Escape') show(false);
    if (move) event.preventDefault();
  });
  button.addEventListener('blur', () => show(false));
  // Focus stays on the button, so that the list is still there for the click.
  list.addEventListener('mousedown', (event: MouseEvent) => event.preventDefault());
  options.forEach((option, index) => {
    option.addEventListener('click', () => pick(index));
  });
  show(false);

  return {
    get value(): string {
      return values[chosen] ?? '';
    },
    reset(): void {
      chosen = 0;
      show(false);
    },
  };
}
