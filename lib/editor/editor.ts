import { originOf } from '../dom/events.js';
import { loadAccessibility } from '../selectors/selectors-for.js';
import { isVisible } from '../target/find/visible.js';
import { PageWatcher } from '../target/watch.js';
import { toAddress } from '../tour/address.js';
import { prepareSteps } from '../tour/prepare-steps.js';
import type { TourOptions } from '../tour/types.js';
import { holdAppTours } from './app-tours.js';
import { Commands } from './commands.js';
import type { Draft } from './draft.js';
import { type KeyActions, onPanelKey, onShortcut } from './keys.js';
import { Opening } from './opening.js';
import { OtherWork, type OtherWorkSetting } from './other-work.js';
import { type Notice, Panel, type PanelActions } from './panel/panel.js';
import { PanelLayer } from './panel/panel-layer.js';
import { focusInApp } from './picking/moves.js';
import { Outline } from './picking/outline.js';
import type { Picker } from './picking/picker.js';
import { Targeting } from './picking/targeting.js';
import { Playback } from './playback.js';
import { Preview } from './preview.js';
import { Recorder } from './recording/recorder.js';
import { type Save, Saving } from './saving.js';
import type { Shield } from './shield.js';
import { type StepStatus, statusOf } from './step-status.js';
import { type Work, Workspace } from './workspace.js';

/** What the command, or `createEditor`, gives to an editor. */
export interface EditorSetting {
  /** What the panel calls the tour. */
  name: string;
  work: Work;
  /** The address that a step's relative `url` is read against. */
  base: string;
  locale?: string | undefined;
  notice?: Notice | undefined;
  otherWork: OtherWorkSetting;
  shield: Shield;
  /** Ends the editor. */
  signal: AbortSignal;
  save: Save;
  /** With it, the panel has Open and New. */
  onOpen?: ((text: string) => unknown) | undefined;
  /** Stores the work for the next page. It may return a promise. */
  keep(work: Work): unknown;
  /** Gives the options to play a draft with, if those are not just its own. */
  toPlay?(draft: Draft): TourOptions;
}

/** Ties the parts of the editor together. The author is picking, playing, using the app, or using the panel. */
export class EditorController {
  readonly #layer = new PanelLayer();
  readonly #outline = new Outline();
  readonly #preview = new Preview(() => this.#comeToTop());
  readonly #workspace: Workspace;
  readonly #playback: Playback;
  readonly #recorder: Recorder;
  readonly #saving: Saving;
  readonly #opening: Opening | undefined;
  readonly #commands: Commands;
  readonly #targeting: Targeting;
  readonly #picker: Picker;
  readonly #panel: Panel;
  readonly #watcher: PageWatcher;
  #statuses: StepStatus[] = [];
  #notice: Notice | undefined;
  /** The author has turned from the panel to the app, and the dim would be in the way. */
  #isBrowsing = false;
  /** The element of the app that was last pressed or focused. */
  #lastUsed: Element | undefined;
  /** What the preview was last given. */
  #previewed = '';
  /** A field is telling of its own change, so it is not to be written back. */
  #isTyping = false;
  readonly #keys: KeyActions = {
    add: (from) => this.#targeting.add(from),
    turnToApp: () => {
      this.#setBrowsing(true);
      focusInApp(this.#lastUsed);
    },
    turnToPanel: () => {
      this.#setBrowsing(false);
      this.#panel.element.focus({ preventScroll: true });
    },
    save: () => this.#save(),
    undo: () => this.#workspace.undo(),
    redo: () => this.#workspace.redo(),
    shutMenu: () => this.#targeting.menu.shut(),
  };

  constructor(private readonly setting: EditorSetting) {
    const { name, work, locale, shield, signal, save, keep } = setting;
    loadAccessibility();
    holdAppTours(signal);
    this.#workspace = new Workspace(work, locale, (changed) => {
      this.#draw(!this.#isTyping);
      return keep(changed);
    });
    this.#playback = new Playback(this.#workspace, (index) => this.#afterPlaying(index), setting.toPlay);
    this.#recorder = new Recorder(this.#workspace, setting, (text) => this.#tell({ text, isFault: true }));
    this.#saving = new Saving(this.#workspace, save, (notice) => this.#tell(notice));
    const otherWork = new OtherWork(this.#workspace, setting.otherWork, (notice) => {
      this.#tell(notice);
      // The button that was pressed has gone with its notice.
      this.#panel.element.focus({ preventScroll: true });
    });
    this.#opening = setting.onOpen && new Opening(otherWork, setting.onOpen, (notice) => this.#tell(notice));
    this.#notice = otherWork.offerIn(setting.notice);
    this.#commands = new Commands(this.#workspace, setting.base);
    this.#targeting = new Targeting(
      this.#workspace,
      this.#commands,
      {
        onStart: () => this.#beforePick(),
        onOutline: () => this.#watcher.wake(),
        onEnd: (...outcome) => this.#afterPick(...outcome),
        tell: (notice) => {
          this.#tell(notice);
          this.#panel.form.focusAfterPick();
        },
      },
      signal,
    );
    this.#picker = this.#targeting.picker;
    this.#panel = new Panel(shield, name, this.#actions());
    this.#watcher = new PageWatcher(
      { full: () => this.#draw(false), quick: () => (this.#follow() ? 'changed' : 'still') },
      signal,
    );
    this.#layer.layer.append(this.#outline.element, this.#panel.element);
    this.#listen();
    this.#playback.takeUp();
    this.#draw(true);
  }

  #listen(): void {
    const { shield, signal } = this.setting;
    const backToPanel = (): void => this.#setBrowsing(false);
    shield.host = this.#layer.host;
    shield.onAppEvent = (event) => this.#onAppEvent(event);
    shield.on(this.#panel.element, { pointerdown: backToPanel, keydown: (event) => this.#onKey(event) });
    // What the app puts in the top layer lies above the panel.
    addEventListener('toggle', () => this.#comeToTop(), { capture: true, signal });
    for (const type of ['popstate', 'hashchange']) addEventListener(type, this.#watcher.wake, { signal });
    signal.addEventListener('abort', () => {
      this.#playback.destroy();
      this.#preview.hide();
      this.#layer.host.remove();
    });
  }

  #actions(): PanelActions {
    const workspace = this.#workspace;
    const commands = this.#commands;
    return {
      add: () => this.#targeting.add(),
      pickAgain: () => this.#targeting.pickAgain(this.#target),
      pickNothing: () => this.#picker.pick(undefined),
      cancel: () => this.#picker.cancel(),
      choose: (chosen) => {
        if (chosen !== workspace.work.chosen) this.#targeting.menu.shut();
        workspace.set({ chosen });
      },
      record: () => {
        this.#targeting.menu.shut();
        this.#recorder.toggle();
      },
      move: (from, to) => commands.move(from, to),
      remove: () => commands.remove(),
      pickFor: (then) => this.#targeting.pickFor(then),
      edit: (text, field) => {
        this.#isTyping = true;
        try {
          workspace.change(text, workspace.work.chosen, field);
        } finally {
          this.#isTyping = false;
        }
      },
      undo: () => workspace.undo(),
      redo: () => workspace.redo(),
      save: () => this.#save(),
      play: () => this.#playback.play(workspace.work.chosen),
      playAll: () => this.#playback.play(0),
      open: this.#opening && (() => this.#opening?.open()),
      startNew: this.#opening && (() => this.#opening?.startNew()),
      visit: () => this.#visit(),
      fold: () => workspace.set({ isFolded: !workspace.work.isFolded }),
      changeSide: () => workspace.set({ side: workspace.work.side === 'left' ? 'right' : 'left' }),
    };
  }

  get #target(): Element | undefined {
    return this.#statuses[this.#workspace.work.chosen]?.element;
  }

  #onAppEvent(event: Event): boolean {
    if (this.#targeting.onAppEvent(event)) return true;
    if (!event.isTrusted || this.#playback.isPlaying) return false;
    if (event.type === 'keydown' && onShortcut(event as KeyboardEvent, this.#keys, this.#isBrowsing))
      return true;
    this.#recorder.onAppEvent(event);
    if (/^(pointerdown|focusin)$/.test(event.type)) this.#lastUsed = originOf(event);
    const { ctrlKey, metaKey, altKey, key = '' } = event as KeyboardEvent;
    if (
      event.type === 'pointerdown' ||
      (event.type === 'keydown' && key.length === 1 && !ctrlKey && !metaKey && !altKey)
    )
      this.#setBrowsing(true);
    return false;
  }

  #onKey(event: KeyboardEvent): void {
    this.#setBrowsing(false);
    if (!this.#picker.isPicking) onPanelKey(event, this.#keys);
    // Enter on one of the prompt's buttons is that button's.
    else if (originOf(event) === this.#panel.element || event.key !== 'Enter') this.#picker.onKey(event);
  }

  #save(): void {
    this.#targeting.menu.shut();
    this.#saving.save();
  }

  #beforePick(): void {
    this.setting.shield.coverFrames();
    this.#notice = undefined;
    this.#draw(false);
    this.#panel.element.focus({ preventScroll: true });
  }

  #afterPick(hasChanged: boolean, picked: Element | undefined, notice: Notice | undefined): void {
    this.#isBrowsing = false;
    this.#lastUsed = picked ?? this.#lastUsed;
    this.#tell(notice);
    if (hasChanged) this.#panel.form.focusAfterPick();
  }

  #afterPlaying(index: number | undefined): void {
    this.#isBrowsing = false;
    this.#workspace.set(index === undefined ? {} : { chosen: index });
    this.#panel.element.focus({ preventScroll: true });
  }

  async #visit(): Promise<void> {
    const { draft, work } = this.#workspace;
    const { url = '' } = { ...draft.file.defaults, ...draft.file.steps[work.chosen] };
    const address = toAddress(url, this.setting.base);
    await this.setting.keep(work);
    if (address) location.assign(address);
  }

  #setBrowsing(isBrowsing: boolean): void {
    if (isBrowsing === this.#isBrowsing) return;
    this.#isBrowsing = isBrowsing;
    this.#watcher.wake();
  }

  #tell(notice: Notice | undefined): void {
    this.#notice = notice;
    this.#draw(true);
  }

  #comeToTop(): void {
    this.#layer.raise();
    this.#watcher.wake();
  }

  /** Looks at the page, and brings all on screen up to date. Returns whether anything moved. */
  #draw(isForced: boolean): boolean {
    if (this.setting.signal.aborted) return false;
    const { work, draft } = this.#workspace;
    const { base, locale } = this.setting;
    if (this.#playback.isPlaying) {
      this.#previewed = '';
      this.#layer.host.remove();
      return false;
    }
    if (this.#notice?.lastsUntilChange && work.text !== work.saved) this.#notice = undefined;
    if ((this.#notice?.step ?? work.chosen) !== work.chosen) this.#notice = undefined;
    this.#statuses = prepareSteps(draft.options).map((step, at) =>
      statusOf(step, base, this.#statuses[at]?.element),
    );
    const lastUsed = this.#lastUsed && isVisible(this.#lastUsed) ? this.#lastUsed : undefined;
    const isPicking = this.#picker.isPicking;
    this.#layer.mount(lastUsed ?? this.#target);
    this.#panel.render(
      {
        work,
        draft,
        locale,
        statuses: this.#statuses,
        isPicking,
        isRecording: !!work.recording,
        notice: this.#notice,
      },
      isForced,
    );
    this.#drawPreview();
    this.#watcher.observe([this.#picker.element ?? this.#target ?? []].flat(), this.#panel.element);
    return this.#follow();
  }

  #drawPreview(): void {
    const { work, draft } = this.#workspace;
    const status = this.#statuses[work.chosen];
    const isWanted =
      status &&
      !status.isElsewhere &&
      !this.#picker.isPicking &&
      !this.#isBrowsing &&
      !work.isFolded &&
      !work.recording;
    const wanted = isWanted ? `${work.chosen} ${status.isMissing} ${work.text}` : '';
    if (wanted === this.#previewed) return;
    this.#previewed = wanted;
    if (isWanted) this.#preview.show(draft.options, work.chosen, !status.isMissing);
    else this.#preview.hide();
    this.#watcher.wake();
  }

  #follow(): boolean {
    if (this.#playback.isPlaying) return false;
    const outlined = this.#picker.element;
    const hasOutlineMoved = this.#outline.draw(outlined);
    // The prompt gives way to what the keys have outlined. The pointer can go round it.
    const byKeys = outlined?.matches(':hover') ? undefined : outlined;
    const inUse = this.#recorder.isRecording ? this.#lastUsed : this.#target;
    const target = this.#picker.isPicking ? byKeys : inUse;
    const label = this.#preview.label;
    return this.#panel.place(this.#workspace.work.side, target, label) || hasOutlineMoved;
  }
}
