// Remembers what the author has done in the app, to tell what has brought an element into sight.
import { originOf } from '../../dom/events.js';
import { ancestors, isOwnElement } from '../../dom/tree.js';
import { nameOf } from '../../format/selectors/name.js';
import { selectorsFor } from '../../selectors/selectors-for.js';
import { addressOfPage } from '../step-status.js';
import { shownByHoverRule } from './hover-rules.js';
import { isDrawn, Lookout, type Sight } from './sight.js';
import * as signs from './signs.js';

const MOST_ACTS = 60;
const LONGEST_NAME = 40;

/** What appears within this many ms of a press came of that, wherever the pointer has gone since. */
const PRESS_TIME = 1000;

/** One use of a control, and what it brought into sight. */
export interface Opener {
  do: 'click' | 'hover';
  control: Element;
  selectors: string[];
  /** For the panel's words alone. It may be somebody's data. */
  name: string;
  opened: Element;
  /** `unsure` may change something, and `changes` says that it does. `style` is CSS's `:hover`, which no script can cause. */
  verdict: 'opens' | 'unsure' | 'changes' | 'style';
}

interface Act {
  control: Element;
  before: Sight;
  time: number;
}

/** A press may take its control away or rename it, so all about that is read beforehand. */
interface Press extends Act, Pick<Opener, 'selectors' | 'name'> {
  way: Opener[];
  address: string;
  isDeclared: boolean;
  changes: boolean;
  soundsLikeOpening: boolean;
}

const describe = (control: Element): Pick<Opener, 'control' | 'selectors' | 'name'> => ({
  control,
  selectors: selectorsFor(control),
  name: (nameOf(control) || control.textContent?.trim() || control.localName).slice(0, LONGEST_NAME),
});

const isPage = (element: Element): boolean => element.matches('html,body');

export class Trail {
  readonly #lookout: Lookout;
  #presses: Press[] = [];
  #hovers: Act[] = [];
  /** An arrow key goes to another tab, which is known only when the key comes up. */
  #beforeArrow: Sight | undefined;

  constructor(signal: AbortSignal) {
    this.#lookout = new Lookout(signal);
  }

  /** Hears each event ahead of the app. A playing tour's count too: it may leave a menu open. */
  hear(event: Event): void {
    const { type, key = '' } = event as KeyboardEvent;
    if (!/^(pointerover|pointerdown|keydown|keyup)$/.test(type)) return;
    const origin = originOf(event);
    if (isPage(origin) || !origin.isConnected || ancestors(origin).some(isOwnElement)) return;
    const control = signs.controlAt(origin);
    const isArrow = /^(Arrow|Home|End)/.test(key);
    if (type === 'pointerover') this.#noteHover(control);
    else if (type === 'pointerdown') this.#notePress(control);
    else if (isArrow && control.matches('[role=tab]')) {
      if (type === 'keydown') this.#beforeArrow = this.#lookout.look(true);
      else if (this.#beforeArrow) this.#notePress(control, this.#beforeArrow);
    } else if (type === 'keydown') {
      const presses = key === 'Enter' || (key === ' ' && !control.matches(':read-write'));
      if (presses || (isArrow && signs.declaresOpening(control))) this.#notePress(control);
    }
  }

  /** All that was used to bring an element into sight, the outermost first. */
  wayTo(element: Element): Opener[] {
    const line = ancestors(element).filter((one) => !isPage(one) && isDrawn(one));
    const styled = shownByHoverRule(line);
    const holder = styled?.parentElement;
    if (holder)
      return [...this.wayTo(holder), { do: 'hover', ...describe(holder), opened: styled, verdict: 'style' }];
    for (const part of line) {
      const way = this.#wayOfPart(part, line);
      if (way) return way;
    }
    return [];
  }

  #wayOfPart(part: Element, line: Element[]): Opener[] | undefined {
    const lacksPart = ({ before }: Act): boolean => !before.get(part);
    const press = this.#presses.findLast(lacksPart);
    const hover = this.#hovers.findLast(lacksPart);
    const openedBy = ({ before }: Act): Element => line.findLast((one) => !before.get(one)) ?? part;
    const byHover =
      hover && hover.time > (press?.time ?? 0) && this.#wayOfHover(hover, openedBy(hover), press);
    return byHover || (press && this.#wayOfPress(press, openedBy(press), part));
  }

  #wayOfHover({ control, before, time }: Act, opened: Element, press?: Press): Opener[] | undefined {
    if (!control.isConnected || control === press?.control || opened.contains(control)) return;
    const isDeclared =
      control.matches('[aria-haspopup][aria-expanded=true]') && signs.mayHoldOpen(control, opened);
    const around = ancestors(control).slice(0, 2);
    const isBeside = around.some((one) => !isPage(one) && one.contains(opened));
    const isShown = isBeside
      ? before.has(opened) || signs.isFloating(opened)
      : signs.partOf(opened, '[role=menu]');
    if (!isDeclared && !(isShown && (!press || time - press.time > PRESS_TIME))) return;
    return [...this.wayTo(control), { do: 'hover', ...describe(control), opened, verdict: 'opens' }];
  }

  #wayOfPress(press: Press, opened: Element, part: Element): Opener[] | undefined {
    const { control, selectors, name, way, isDeclared, changes, soundsLikeOpening } = press;
    // The step's own address leads to what a new page has brought.
    const isOtherPage = press.address !== addressOfPage(location.href);
    if (isOtherPage && !(isDeclared && control.isConnected)) return;
    if (isDeclared ? !signs.mayHoldOpen(control, part) : signs.holdsValue(control)) return;
    // A page that is drawn anew around the control has not been opened by it.
    const wasInMenu = way.some((opener) => signs.isMenu(opener.opened) || !opener.opened.isConnected);
    if (!control.isConnected && !changes && !wasInMenu && !isDeclared) return;
    const opens = isDeclared || soundsLikeOpening || signs.asksForMore(opened);
    // A Delete that says it has a dialog may only ask first, and the author knows.
    const ofChange = isDeclared ? 'unsure' : 'changes';
    const verdict = changes ? ofChange : opens ? 'opens' : 'unsure';
    return [...way, { do: 'click', control, selectors, name, opened, verdict }];
  }

  #notePress(control: Element, before = this.#lookout.look(true)): void {
    const isDeclared = signs.declaresOpening(control);
    const press: Press = {
      ...describe(control),
      before,
      time: performance.now(),
      way: this.wayTo(control),
      address: addressOfPage(location.href),
      isDeclared,
      changes: signs.soundsLikeChange(control) || (!isDeclared && signs.submits(control)),
      soundsLikeOpening: signs.soundsLikeOpening(control),
    };
    this.#presses = [...this.#presses, press].slice(-MOST_ACTS);
  }

  #noteHover(control: Element): void {
    const last = this.#hovers.at(-1);
    const before = this.#lookout.look();
    // A hover that has changed nothing has opened nothing.
    const telling = last?.before === before ? this.#hovers.slice(0, -1) : this.#hovers;
    this.#hovers = [...telling, { control, before, time: performance.now() }].slice(-MOST_ACTS);
  }
}
