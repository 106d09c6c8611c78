import { coreOf } from '../core-of.js';
import { abortMove } from '../operations.js';
import type { AnyPlugin, ChangeReason, Wizard } from '../types.js';
import { HistoryEntries } from './history-entries.js';

/** What `browserHistory` takes. */
export interface BrowserHistoryOptions {
  /** The query parameter that names the step. @default 'step' */
  param?: string;
}

const indexOfLink = <Data>({ state }: Wizard<Data>, linked: string | null): number =>
  state.steps.findIndex(({ id, included }) => included && String(id) === linked);

/** Goes toward a linked step as a person would have to, so that no guard is passed. */
async function followLink<Data>(wizard: Wizard<Data>, linked: string | null): Promise<void> {
  const index = indexOfLink(wizard, linked);
  if (index < 0) return;
  if (index < wizard.state.index || coreOf(wizard).model.linear) await wizard.goTo(index);
  else {
    // A branch may lead backward, so the walk is bounded.
    for (let left = wizard.state.count; left && wizard.state.index < index && !wizard.state.isLast; left--) {
      if (!(await wizard.next())) return;
    }
  }
}

/** Makes again the move that made the entry which the browser has come forward to. */
function repeatMove<Data>(
  wizard: Wizard<Data>,
  move: ChangeReason | undefined,
  linkedStep: string | null,
): Promise<boolean> | false {
  const linked = indexOfLink(wizard, linkedStep);
  if (move === 'goTo' && linked >= 0) return wizard.goTo(linked);
  // The Forward button never completes: that is for the person to confirm.
  return !wizard.state.isLast && (move === 'skip' ? wizard.skip() : wizard.next());
}

/** A plugin that gives each step an entry in the browser's history, and an address. On a server it does nothing. */
export function browserHistory({ param = 'step' }: BrowserHistoryOptions = {}): AnyPlugin {
  return (wizard) => {
    if (!globalThis.history) return;
    const { model } = coreOf(wizard);
    const entries = new HistoryEntries(param);
    let lastMove: ChangeReason | undefined;
    /** The depth that the browser should be at. It rises and falls with the way that the wizard has taken. */
    let wanted = entries.depth;
    let wayLength = model.history.length;
    let isFirstStart = true;
    /** Who is catching up with whom. */
    let lagging: 'browser' | 'wizard' | undefined;

    function sync(): void {
      if (lagging) return;
      if (wanted < entries.depth) {
        lagging = 'browser';
        // A depth may have several entries, so this can fall short. It is then repeated on arrival.
        history.go(wanted - entries.depth);
        return;
      }
      const step = wizard.state.status === 'active' ? String(wizard.state.id) : undefined;
      if (wanted > entries.depth) entries.push(step, lastMove);
      else entries.replace(step);
      wanted = entries.depth;
    }

    function catchUp(): Promise<boolean> | false {
      if (entries.depth < wanted) return wizard.back();
      return repeatMove(wizard, entries.depth === wanted + 1 ? entries.move : undefined, entries.step);
    }

    async function onPopState(): Promise<void> {
      if (!entries.arrive()) return;
      if (lagging === 'wizard') {
        // The person has come back to the step that a pending hook has yet to leave.
        if (entries.depth === wanted) abortMove(wizard);
        return;
      }
      if (!lagging) {
        lagging = 'wizard';
        while (entries.depth !== wanted && (await catchUp()));
        // An ended wizard must not hold the person on its page.
        if (wizard.state.status !== 'active') wanted = entries.depth;
        if (wizard.state.isFirst) wanted = Math.min(wanted, entries.depth);
      }
      lagging = undefined;
      sync();
    }

    addEventListener('popstate', onPopState);
    const cleanups = [
      wizard.on('change', ({ reason }) => {
        const linked = entries.step;
        const growth = reason === 'start' ? 0 : model.history.length - wayLength;
        wayLength = model.history.length;
        lastMove = reason;
        wanted = Math.max(0, wanted + (reason === 'back' ? Math.min(growth, -1) : growth));
        sync();
        if (reason === 'start' && isFirstStart) followLink(wizard, linked);
        isFirstStart = false;
      }),
      ...(['complete', 'stop', 'reset'] as const).map((name) => wizard.on(name, sync)),
    ];
    return () => {
      for (const cleanup of cleanups) cleanup();
      removeEventListener('popstate', onPopState);
    };
  };
}
