import { createExtendedTour } from '../tour/eager.js';
import type { Tour, TourOptions } from '../tour/types.js';
import type { Draft } from './draft.js';
import type { Workspace } from './workspace.js';

/** A page gets this many ms to load anew. An editor that opens later than that was not opened to play. */
const LOAD_TIME = 60_000;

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

  /** Loads the page anew first, so that nothing which the author has opened or typed helps the tour along. */
  async play(from: number): Promise<void> {
    await this.workspace.set({ playing: undefined, toPlay: { from, askedAt: Date.now() } });
    // A reload would send a form again, but an address with a hash loads in no other way.
    if (location.href.includes('#')) location.reload();
    else location.replace(location.href);
  }

  /** Begins or goes on with what the page before has left to this one. */
  takeUp(): void {
    const { playing, toPlay } = this.workspace.work;
    if (toPlay && Date.now() - toPlay.askedAt < LOAD_TIME) this.#run(toPlay.from);
    else if (playing) this.#run();
    if (toPlay) this.workspace.set({ toPlay: undefined });
  }

  async #run(from?: number): Promise<void> {
    const { workspace } = this;
    const tour: Tour = createExtendedTour(
      {
        ...this.toPlay(workspace.draft),
        id: 'editor',
        storage: {
          getItem: () => workspace.work.playing,
          setItem: (_, playing) => this.#tour === tour && workspace.set({ playing }),
          removeItem: () => {},
        },
      },
      { onTakeover: () => {} },
    );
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
