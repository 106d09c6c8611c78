import { markdown } from '../markdown/index.js';
import type { TourStep } from '../tour/types.js';
import { SPOT } from './stage.js';
import type { PlayedStep } from './types.js';

/** The tour's step for one that was played. The stage has taken its `region` into account. */
export function toTourStep({ id, look, moment, actions }: PlayedStep): TourStep {
  const { isMarkdown, region: _region, ...options } = look;
  return {
    // It shows where to click.
    pulse: actions.length > 0,
    ...options,
    ...(id !== undefined && { id }),
    ...(moment.target === undefined ? { also: SPOT } : { target: SPOT }),
    // With no dim, there would be nothing to take a click in the hole.
    ...(look.overlay === false && { overlay: { color: 'transparent' } }),
    bodyFormat: !!isMarkdown && markdown,
    hole: { ...look.hole, all: true },
    buttons: ['back', 'next'],
    scroll: false,
    popups: false,
    wait: 0,
    ifMissing: 'center',
  };
}
