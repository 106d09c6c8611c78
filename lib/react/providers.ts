import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useSyncExternalStore,
} from 'react';
import { createPortal } from 'react-dom';
import { usageError } from '../shared/errors.js';
import type { Tour, TourData } from '../tour/types.js';
import type { Wizard, WizardState, WizardStep } from '../wizard/types.js';
import { withMembers } from '../wizard/wizard.js';
import { useCommitEffect } from './effects.js';
import { OUTLET, type Outlet } from './outlet.js';
import { LABELS, type Labels, OwnLabel } from './own-label.js';
import type { TourProviderProps, WizardProviderProps } from './types.js';
import { useSnapshot, useStepEdits } from './use-instance.js';

/** Its value never changes, since a change makes React 18 discard what has yet to hydrate. */
type Provided = Context<object | undefined>;

const TourContext: Provided = createContext<object | undefined>(undefined);
const WizardContext: Provided = createContext<object | undefined>(undefined);
const RootWizardContext: Provided = createContext<object | undefined>(undefined);

function LabelContent({ outlet }: { outlet: Outlet }): ReactNode {
  const shown = useSyncExternalStore(outlet.subscribe, outlet.read, () => undefined);
  useCommitEffect(outlet.attach, [outlet]);
  return shown ? createPortal(shown.render(), shown.container) : null;
}

/** Renders a tour's JSX `content` and labels, with the context of this place in the tree, and offers the tour to `useTourContext`. */
export function TourProvider<Data = TourData>({ tour, children }: TourProviderProps<Data>): ReactElement {
  if (!tour) throw usageError('<TourProvider> needs a "tour".');
  const outlet = (tour as { [OUTLET]?: Outlet })[OUTLET];
  const content = outlet && createElement(LabelContent, { outlet });
  const labels = (tour as { [LABELS]?: Labels })[LABELS];
  const label = labels && createElement(OwnLabel, labels);
  return createElement(TourContext.Provider, { value: tour }, children, content, label);
}

/** Offers a wizard to `useWizardContext`. */
export function WizardProvider<Data, Step>({
  wizard,
  children,
}: WizardProviderProps<Data, Step>): ReactElement {
  if (!wizard) throw usageError('<WizardProvider> needs a "wizard".');
  const root = useContext(RootWizardContext) ?? wizard;
  const nearest = createElement(WizardContext.Provider, { value: wizard }, children);
  return createElement(RootWizardContext.Provider, { value: root }, nearest);
}

function useEnclosing(context: Provided, kind: 'Tour' | 'Wizard'): object {
  const instance = useContext(context) as Wizard | undefined;
  if (!instance) throw usageError(`use${kind}Context must be called inside a <${kind}Provider>.`);
  const snapshot = useSnapshot(instance);
  useStepEdits(instance);
  // A part of the page may hydrate after the run has begun. For that render, its view shows what the server saw.
  const view = useMemo(() => {
    const behind: { state?: WizardState | undefined } = {};
    const shape = withMembers(instance, {
      get state(): WizardState {
        return behind.state ?? instance.state;
      },
    });
    return { behind, shape };
  }, [instance]);
  view.behind.state = snapshot === instance.state ? undefined : snapshot;
  return view.shape;
}

/** The tour of the nearest `TourProvider`. The component renders again with each new `state`. With none, it throws. */
export function useTourContext<Data = TourData>(): Tour<Data> {
  return useEnclosing(TourContext, 'Tour') as Tour<Data>;
}

/**
 * The wizard of the nearest `WizardProvider`, or with `root` that of the outermost. The component renders again with
 * each new `state`. With none, it throws.
 */
export function useWizardContext<Data = Record<string, unknown>, Step = WizardStep<Data>>({
  root = false,
}: {
  root?: boolean;
} = {}): Wizard<Data, Step> {
  return useEnclosing(root ? RootWizardContext : WizardContext, 'Wizard') as Wizard<Data, Step>;
}
