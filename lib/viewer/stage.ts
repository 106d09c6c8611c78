import type { Point } from '../actions/pointer.js';
import { html, setBounds, setStyles } from '../dom/elements.js';
import { styleOf } from '../dom/tree.js';
import { type Box, intersect, project, rectOf } from '../target/measure/box.js';
import type { Region } from '../target/types.js';
import { type Shot, shotOf } from './camera.js';
import { Frames } from './frames.js';
import { boxInCopy, markedIn } from './measure.js';
import type { ClickThrough, Moment } from './types.js';

/**
 * The tour's targets are empty boxes over what is lit in the copy. So the engine neither scrolls a copy nor listens in
 * it, and a hole outlasts the change from one frame to the next.
 */
export const SPOT = '.spot';

/** A moment whose frame is ready to be shown. */
export interface Scene extends Moment {
  frame: HTMLIFrameElement;
}

/** Shows one moment at a time, fitted to the screen. */
export class Stage {
  readonly #page = html('div', { class: 'page' });
  readonly #spots = html('div');
  readonly element = html('div', { class: 'stage' }, this.#page, this.#spots);
  readonly #whenLaidOut: Promise<void>;
  readonly #frames: Frames;
  #scene: Scene | undefined;
  /** In the copy's pixels, the main target first. */
  #lit: Box[] = [];
  #shot: Shot = { x: 0, y: 0, scale: 1 };

  constructor(private readonly demo: ClickThrough) {
    this.#frames = new Frames(this.#page, demo);
    setStyles(this.#page, demo.size);
    this.#whenLaidOut = new Promise((resolve) => {
      new ResizeObserver(() => {
        this.#aim(false);
        if (this.hasRoom) resolve();
      }).observe(this.element);
    });
  }

  /** False while the page around the demo hides it, as behind a tab. Nothing can be measured then. */
  get hasRoom(): boolean {
    return this.element.clientWidth > 0 && this.element.clientHeight > 0;
  }

  async load(moment: Moment): Promise<Scene> {
    if (!this.hasRoom) await this.#whenLaidOut;
    return { ...moment, frame: await this.#frames.load(moment.copy) };
  }

  /** `region` is the part of the target to light. */
  show(scene: Scene, region: Region | undefined): void {
    const isFirst = !this.#scene;
    this.#scene = scene;
    this.#frames.show(scene.frame);
    const others = scene.also?.flatMap((mark) => this.#boxesOf(mark)) ?? [];
    this.#lit = [...this.#boxesOf(scene.target, region), ...others];
    this.#aim(!isFirst);
  }

  /** Shows the page after an action. If that has taken away all that was lit, the label stays where it is. */
  follow(scene: Scene, region: Region | undefined): void {
    const before = this.#lit;
    this.show(scene, region);
    if (this.#lit.length) return;
    this.#lit = before;
    this.#aim(true);
  }

  /** Lights what an action is about to use, and returns its middle on screen. */
  approach(mark: string | undefined, region: Region | undefined): Point | undefined {
    const [box] = this.#boxesOf(mark, this.isTarget(mark) ? region : undefined);
    if (!box) return;
    if (!this.#lit.some((lit) => holds(lit, box))) this.#lit.push(box);
    this.#aim(true);
    const { x, y, width, height } = rectOf(
      intersect(this.#onScreen(box), this.element.getBoundingClientRect()),
    );
    return [x + width / 2, y + height / 2];
  }

  /** Whether a mark is on the step's own target. */
  isTarget(mark: string | undefined): boolean {
    const scene = this.#scene;
    const [marked, target] = [mark, scene?.target].map((one) => scene && markedIn(scene.frame, one)[0]);
    return !!marked && marked === target;
  }

  #boxesOf(mark: string | undefined, region?: Region): Box[] {
    const frame = this.#scene?.frame;
    if (!frame) return [];
    return markedIn(frame, mark).flatMap((element) => boxInCopy(frame, element, region) ?? []);
  }

  #onScreen(box: Box): Box {
    const { x, y, scale } = this.#shot;
    return project(box, scale, scale, x, y);
  }

  /** The spots go to their places at once. The camera glides there in the time that the hole takes to morph. */
  #aim(glides: boolean): void {
    const lit = this.#lit;
    if (!this.hasRoom) return;
    const screen = { width: this.element.clientWidth, height: this.element.clientHeight };
    const body = this.#scene?.frame.contentDocument?.body;
    this.#shot = shotOf(this.demo.size, screen, lit, !!body && styleOf(body).direction === 'rtl');
    const { x, y, scale } = this.#shot;
    this.#page.classList.toggle('gliding', glides);
    setStyles(this.#page, { transform: `translate(${x}px,${y}px) scale(${scale})` });
    const spots = this.#spots;
    while (spots.children.length > lit.length) spots.lastChild?.remove();
    while (spots.children.length < lit.length) spots.append(html('div', { class: 'spot' }));
    for (const [at, box] of lit.entries())
      setBounds(spots.children[at] as HTMLElement, rectOf(this.#onScreen(box)));
  }
}

const holds = (outer: Box, inner: Box): boolean =>
  outer.left <= inner.left + 1 &&
  outer.top <= inner.top + 1 &&
  outer.right >= inner.right - 1 &&
  outer.bottom >= inner.bottom - 1;
