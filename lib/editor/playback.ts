import { createTour } from '../tour/eager.js';
import type { Tour, TourOptions } from '../tour/types.js';
import type { Draft } from './draft.js';
import type { Workspace } from './workspace.js';

/** Plays the draft as a visitor gets it. Its progress is kept with the work, so it crosses pages and stores nothing in the app. */
export class Playback {
  #tour: Tour | undefined;

  /** `onEnd` is told the index of the step at which it ended. */
  constructor(
    private readonly workspace: Workspace,
    private readonly onEnd: (index: number | undefined) => void,
    private readonly toPlay: (draft: Draft) => TourOptions = ({ options }) => options,
  ) {}

  get isPlaying(): boolean {
    return !!this.#tour;
  }

  /** With no index, it goes on with what was playing on the page before. */
  async play(from?: number): Promise<void> {
    const { workspace } = this;
    const tour: Tour = createTour({
      ...this.toPlay(workspace.draft),
      id: 'editor',
      storage: {
        getItem: () => workspace.work.playing,
        setItem: (_, playing) => this.#tour === tour && workspace.set({ playing }),
        removeItem: () => {},
      },
    });
    this.#tour = tour;
    for (const name of ['complete', 'stop'] as const) tour.on(name, () => this.#end(tour));
    if (!(await (from === undefined ? tour.resume() : tour.start({ from })))) this.#end(tour);
  }

  destroy(): void {
    this.#tour?.destroy();
    this.#tour = undefined;
  }

  #end(tour: Tour): void {
    if (this.#tour !== tour) return;
    const { id, index } = tour.state;
    this.destroy();
    this.workspace.set({ playing: undefined });
    this.onEnd(id === undefined ? undefined : index);
  }
}
