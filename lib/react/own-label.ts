import { Component, createElement, type ReactNode, Suspense, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';
import type { LabelOutlet } from '../tour/label-outlet.js';
import type { LabelContext } from '../tour/types.js';

/** Where a tour's handle keeps what its provider needs to draw `label.render`. */
export const LABELS: unique symbol = Symbol();

export interface Labels {
  outlet: LabelOutlet;
  /** Calls the step's `label.render` of the latest render. */
  draw(context: LabelContext): ReactNode;
}

interface BoundaryProps {
  onError(thrown: unknown): void;
  children?: ReactNode;
}

/** A label that fails must not take the app down with it. */
class Boundary extends Component<BoundaryProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.onError(thrown);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** A component of its own, so that the boundary hears what `render` itself throws. */
const Drawn = ({ draw, context }: Pick<Labels, 'draw'> & { context: LabelContext }): ReactNode =>
  draw(context);

/** Draws the JSX of `label.render` in the tour's label. */
export function OwnLabel({ outlet, draw }: Labels): ReactNode {
  const open = useSyncExternalStore(outlet.subscribe, outlet.read, () => undefined);
  if (!open) return null;
  const { container, key, context } = open;
  // Without a boundary of its own, a label whose code is still loading would hide the page that it points at.
  const label = createElement(Suspense, null, createElement(Drawn, { draw, context }));
  return createElement(
    Boundary,
    { key, onError: (thrown) => outlet.fail(key, thrown) },
    createPortal(label, container),
  );
}
