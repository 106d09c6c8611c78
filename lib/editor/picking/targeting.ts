import { originOf } from '../../dom/events.js';
import { toError } from '../../shared/errors.js';
import type { Commands } from '../commands.js';
import { HeldMenu } from '../opening/held-menu.js';
import { Trail } from '../opening/trail.js';
import { onlyOpens, safePrepareOf, tellOfPrepare, tellOfWay, toPrepare } from '../opening/way-in.js';
import type { Notice } from '../panel/panel.js';
import type { Workspace } from '../workspace.js';
import { Picker } from './picker.js';

export interface TargetingListeners {
  onStart(): void;
  onOutline(): void;
  /** `picked` is what the step points at now. Nothing `hasChanged` if the author gave up. */
  onEnd(hasChanged: boolean, picked: Element | undefined, notice: Notice | undefined): void;
  tell(notice: Notice): void;
}

/** Gives a step the target that the author picks, with all that a visitor needs to see it too. */
export class Targeting {
  readonly picker = new Picker();
  readonly menu = new HeldMenu();
  readonly #trail: Trail;

  constructor(
    private readonly workspace: Workspace,
    private readonly commands: Commands,
    private readonly listeners: TargetingListeners,
    signal: AbortSignal,
  ) {
    this.#trail = new Trail(signal);
  }

  /** Returns whether the event is to be kept from the app. */
  onAppEvent(event: Event): boolean {
    if (this.picker.onAppEvent(event)) return true;
    this.#trail.hear(event);
    if (!event.isTrusted) return false;
    if (event.type === 'pointerdown' || event.type === 'keydown') this.menu.leaveToApp(originOf(event));
    return false;
  }

  /** `from` is the element to begin at. */
  add(from?: Element): void {
    this.menu.shut();
    this.#pick(from, (element) => this.#write(element, 'add'));
  }

  pickAgain(from: Element | undefined): void {
    this.#pick(from, (element) => this.#write(element, 'retarget'));
  }

  /** Picks for another option than the step's target. */
  pickFor(then: (element: Element | undefined) => void): void {
    this.#pick(undefined, (element) => void then(element));
  }

  #pick(from: Element | undefined, then: (element: Element | undefined) => Notice | undefined): void {
    const { listeners } = this;
    this.picker.start(from, {
      onOutline: listeners.onOutline,
      onCancel: () => listeners.onEnd(false, undefined, undefined),
      onPick: (element) => {
        try {
          listeners.onEnd(true, element, then(element));
        } catch (thrown) {
          listeners.onEnd(false, undefined, { text: toError(thrown).message, isFault: true });
        }
      },
    });
    listeners.onStart();
  }

  #write(element: Element | undefined, command: 'add' | 'retarget'): Notice | undefined {
    const { workspace, commands } = this;
    const way = element ? this.#trail.wayTo(element) : [];
    commands[command](element, safePrepareOf(way));
    this.menu.hold(way);
    // Its title is typed next.
    if (workspace.work.isFolded) workspace.set({ isFolded: false });
    const { chosen } = workspace.work;
    const { url, route, prepare } = workspace.draft.file.steps[chosen] ?? {};
    const accept = (): void => {
      commands.setPrepare(toPrepare(way));
      this.listeners.tell({ ...tellOfPrepare(way), step: chosen });
    };
    if (way.length && !onlyOpens(prepare))
      return { text: 'This step has actions of its own to show its target. They were left as they are.' };
    const ofRoute =
      route && url && command === 'add' && workspace.draft.file.steps[chosen - 1]?.route !== route
        ? { text: `This step shows on any page like ${route}. A person who is on none is taken to ${url}.` }
        : undefined;
    const notice = tellOfWay(way, accept) ?? ofRoute;
    return notice && { ...notice, step: chosen };
  }
}
