import { html, setStyles } from '../dom/elements.js';
import { TOUR_EVENTS, toPlainEvent } from '../onboarding/plain-event.js';
import { createExtendedTour } from '../tour/eager.js';
import type { Tour, TourOptions } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';
import { withMembers } from '../wizard/wizard.js';
import { Controls } from './controls.js';
import { createEnding } from './ending.js';
import { listenToKeys, openLinksApart, watchSight } from './input.js';
import { Player } from './player.js';
import { Stage } from './stage.js';
import { toTourStep } from './steps.js';
import type { ClickThrough } from './types.js';
import { isRightToLeft, wordsOf } from './words.js';

/** The tour as its label and the bar see it: their moves go through the player. */
const drivenBy = (player: Player, tour: Tour, { steps }: ClickThrough, onSpeed: () => void): Tour =>
  withMembers(tour, {
    get state() {
      return { ...tour.state, playing: player.isPlaying };
    },
    get speed() {
      return player.clock.speed;
    },
    set speed(speed: number) {
      player.clock.speed = speed;
      onSpeed();
    },
    next: () => player.next(),
    back: () => player.go(player.goal - 1),
    seek: (name: StepName) => player.go(steps.findIndex(({ id }, index) => (id ?? index) === name)),
    play: () => player.setPlaying(true),
    pause: () => player.setPlaying(false),
  });

/** Fills the page with a demo, at its first step. */
export async function openViewer(demo: ClickThrough, autoplay: boolean): Promise<void> {
  const words = wordsOf(demo);
  const stage = new Stage(demo);
  const controls = new Controls();
  let player!: Player;

  function tell(type: string, facts?: object): void {
    const { id: step, position, count } = tour.state;
    const message = { source: 'footlight', type, step, position, count, ...facts, tour: demo.id };
    // The file is public, and so is all that it tells.
    if (parent !== window) parent.postMessage(message, '*');
  }

  // With no `id`, the tour stores nothing.
  const options: TourOptions = {
    labels: words,
    steps: demo.steps.map(toTourStep),
    defaults: { onTap: (area) => area === 'hole' && player.next(true) },
  };
  const onChange = (): void => controls.render();
  const tour = createExtendedTour(options, {
    mode: 'demo',
    // The tour then keeps its step, and does not give the target up as missing.
    isScripted: () => !stage.hasRoom,
    extend(own) {
      player = new Player({ demo, stage, tour: own, hand: controls, tell, onChange });
      return drivenBy(player, own, demo, onChange);
    },
    // Any step can be gone back to, as in an app that can be reset.
    onRun: (run) => controls.join(run, player, { ...options, onReset: () => {} }),
  });
  const last = demo.steps.length - 1;
  const ending = createEnding(words, {
    back() {
      player.setPlaying(false);
      player.go(last);
    },
    again: () => player.go(0),
  });

  for (const type of TOUR_EVENTS) tour.on(type, (event: object) => tell(type, toPlainEvent(type, event)));
  tour.on('start', () => (ending.element.hidden = true));
  tour.on('complete', () => (player.isPlaying && demo.loop) || ending.show());

  document.dir = isRightToLeft(demo.language) ? 'rtl' : 'ltr';
  setStyles(document.documentElement, demo.tokens ?? {});
  document.body.append(html('main', {}, html('h1', {}, demo.title), stage.element, ending.element));
  listenToKeys(player, last);
  watchSight(player);
  openLinksApart();
  await player.go(0);
  player.setPlaying(autoplay);
}
