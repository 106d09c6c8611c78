import { originOf } from '../../dom/events.js';
import { interiorOf } from '../../dom/tree.js';
import { toError } from '../../shared/errors.js';
import type { Shield } from '../shield.js';
import type { Workspace } from '../workspace.js';
import { controlAt, isField } from './controls.js';
import { Deeds } from './deeds.js';
import { KeyReader } from './keys.js';
import { Pages } from './pages.js';
import { PointerReader } from './pointer.js';
import { Secrets } from './secrets.js';
import { Writer } from './writer.js';

export interface RecorderSetting {
  /** The address that a step's relative `url` is read against. */
  base: string;
  shield: Shield;
  signal: AbortSignal;
}

/** Turns what the author does in the app into steps. It only listens: the app gets every event. */
export class Recorder {
  readonly #secrets: Secrets;
  readonly #deeds: Deeds;
  readonly #pointer: PointerReader;
  readonly #keys: KeyReader;

  constructor(
    private readonly workspace: Workspace,
    private readonly setting: RecorderSetting,
    private readonly onFault: (text: string) => void,
  ) {
    const { base, signal } = setting;
    const safely = (act: () => void): void => this.#safely(act);
    this.#secrets = new Secrets(signal);
    const writer = new Writer(workspace, new Pages(base, signal), this.#secrets);
    this.#deeds = new Deeds(writer, this.#secrets);
    this.#pointer = new PointerReader(this.#deeds, safely);
    this.#keys = new KeyReader(this.#deeds, safely);
    addEventListener('beforeunload', () => safely(() => writer.settle()), { signal });
  }

  get isRecording(): boolean {
    return !!this.workspace.work.recording;
  }

  /** Starts, or stops. */
  toggle(): void {
    this.#safely(() => this.#deeds.end());
    this.workspace.set({ recording: this.isRecording ? undefined : {} });
  }

  /** Gets each of the author's events before the app does. */
  onAppEvent(event: Event): void {
    const isPress = event.type === 'pointerdown' || /^(Enter| )$/.test((event as KeyboardEvent).key);
    if (isPress) this.#secrets.noteMaskedFields(originOf(event).ownerDocument);
    this.#safely(() => this.#read(event));
  }

  #read(event: Event): void {
    const { type } = event;
    const origin = originOf(event);
    if (/^(pointer(down|up|cancel)|mousedown|click|dblclick)$/.test(type))
      this.#pointer.onEvent(event as PointerEvent);
    else if (type === 'keydown') this.#keys.onKeyDown(event as KeyboardEvent);
    else if (type === 'keyup') this.#keys.onKeyUp(event as KeyboardEvent);
    else if (/^(beforeinput|input)$/.test(type)) this.#onInput(event as InputEvent, controlAt(origin));
    // The pointer or focus may be on its way into a frame, which has events of its own.
    else if (type === 'focusout' || (type === 'pointerover' && interiorOf(origin)))
      this.setting.shield.coverFrames();
  }

  #onInput({ type, inputType }: InputEvent, field: Element | undefined): void {
    if (!field || !isField(field)) return;
    // Enter announces a line break even where none can be made.
    if (inputType === 'insertLineBreak' && field.localName === 'input') return;
    if (type === 'input') {
      this.#deeds.fill(field);
      return;
    }
    this.#deeds.touch(field);
    // A rich editor cancels the event and makes the change itself, so no `input` follows.
    if ((field as HTMLElement).isContentEditable)
      setTimeout(() => field.isConnected && this.#safely(() => this.#deeds.fill(field)));
  }

  #safely(act: () => void): void {
    try {
      if (this.isRecording && !this.setting.signal.aborted) act();
    } catch (thrown) {
      this.onFault(`That was not recorded. ${toError(thrown).message}`);
    }
  }
}
