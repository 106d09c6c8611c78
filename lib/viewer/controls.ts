import demoStyles from '../../styles/demo.css';
import ownStyles from '../../styles/viewer-controls.css';
import { CLEARANCE, dodge, keptInSight } from '../demo/controls.js';
import { createCursor } from '../demo/cursor.js';
import { Transport } from '../demo/transport.js';
import type { DemoOptions } from '../demo/types.js';
import { html } from '../dom/elements.js';
import type { RunHandle } from '../tour/extension.js';
import type { Hand } from './act.js';
import type { Player } from './player.js';

/** The bar, the cursor and the name of a pressed key. Each run of the tour has an overlay of its own to put them in. */
export class Controls implements Hand {
  readonly #cursor = createCursor(true);
  readonly #key = html('kbd', { part: 'key', 'aria-hidden': 'true', hidden: '' });
  #render: (() => void) | undefined;

  join(run: RunHandle, player: Player, options: DemoOptions): void {
    const transport = new Transport(run, player, options);
    const bar = transport.element;
    // It is outside the page's `main`.
    bar.setAttribute('role', 'region');
    const box = keptInSight(bar, run.signal);
    run.addControls({
      elements: [box, this.#key, this.#cursor.element],
      styles: demoStyles + ownStyles,
      // A docked bar is as wide as its box, and has no gap below it.
      reservedHeight: () => bar.offsetHeight + (bar.offsetWidth < box.offsetWidth ? CLEARANCE : 0),
    });
    this.#render = () => {
      if (!run.signal.aborted) transport.render();
      if (!player.isPlaying && !player.isActing) this.#cursor.element.hidden = true;
    };
    const cleanups = [
      run.tour.subscribe(() => this.render()),
      run.tour.on('show', ({ element }) => {
        dodge(bar, element);
        // A screen reader keeps to a modal dialog, and would reach neither the bar nor the copy.
        run.label?.removeAttribute('aria-modal');
      }),
    ];
    for (const cleanup of cleanups) run.signal.addEventListener('abort', cleanup);
    this.render();
  }

  render(): void {
    this.#render?.();
  }

  glide = this.#cursor.glide;
  showClick = this.#cursor.showClick;

  showKey(key: string | undefined): void {
    this.#key.textContent = key === ' ' ? 'Space' : (key ?? '');
    this.#key.hidden = !key;
  }
}
