import { coreOf } from '../core.js';
import type { AnyPlugin, ChangeReason, Wizard } from '../types.js';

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

/** A plugin that gives each step an entry in the browser's history, and an address. On a server it does nothing. */
export function browserHistory({ param = 'step' }: BrowserHistoryOptions = {}): AnyPlugin {
  return (wizard) => {
    if (!globalThis.history) return;
    const stateKey = `footlight:${param}`;
    /** Which move made an entry, so that the Forward button can make it again. */
    const moveKey = `${stateKey}:move`;
    let lastMove: ChangeReason | undefined;
    /** Entries are numbered from the wizard's first: the one that the browser is on, and the one it should be on. */
    let depth: number = history.state?.[stateKey] ?? 0;
    let wanted = depth;
    let isFirstStart = true;
    /** Who is catching up with whom. */
    let lagging: 'browser' | 'wizard' | undefined;
    const linkedStep = (): string | null => new URLSearchParams(location.search).get(param);

    function sync(): void {
      if (lagging) return;
      if (wanted < depth) {
        lagging = 'browser';
        history.go(wanted - depth);
        return;
      }
      const url = new URL(location.href);
      if (wizard.state.status === 'active') url.searchParams.set(param, String(wizard.state.id));
      else url.searchParams.delete(param);
      const isNew = wanted > depth;
      wanted = isNew ? ++depth : depth;
      const state = { ...history.state, [stateKey]: depth, ...(isNew && { [moveKey]: lastMove }) };
      history[isNew ? 'pushState' : 'replaceState'](state, '', url);
    }

    function goForward(): Promise<boolean> | false {
      const move = depth === wanted + 1 && history.state?.[moveKey];
      const linked = indexOfLink(wizard, linkedStep());
      if (move === 'goTo' && linked >= 0) return wizard.goTo(linked);
      // The Forward button never completes: that is for the person to confirm.
      return !wizard.state.isLast && (move === 'skip' ? wizard.skip() : wizard.next());
    }

    async function onPopState(): Promise<void> {
      const arrived: number | undefined = history.state?.[stateKey];
      if (arrived === undefined) return;
      depth = arrived;
      if (lagging === 'wizard') return;
      if (!lagging) {
        lagging = 'wizard';
        while (depth !== wanted && (await (depth < wanted ? wizard.back() : goForward())));
        // An ended wizard must not hold the person on its page.
        if (wizard.state.status !== 'active') wanted = depth;
        if (wizard.state.isFirst) wanted = Math.min(wanted, depth);
      }
      lagging = undefined;
      sync();
    }

    addEventListener('popstate', onPopState);
    const cleanups = [
      wizard.on('change', ({ reason }) => {
        const linked = linkedStep();
        lastMove = reason;
        if (reason === 'back' || reason === 'disabled') wanted = Math.max(0, wanted - 1);
        else if (reason !== 'start' && reason !== 'removed') wanted++;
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
