import type { ProgressStorage } from '../shared/store.js';
import type { UserId } from '../shared/users.js';
import type { Tour } from '../tour/types.js';
import type { StepName } from '../wizard/types.js';

/** One thing to do. */
export interface Task {
  /** Its name in storage. */
  id: string;
  /** Shown as text. */
  title: string;
  /** A second line. */
  body?: string;
  /** The steps of the tour that it plays. Finishing them ticks it. @default none: you tick it with `markDone` */
  only?: readonly StepName[];
  /** Called when it is pressed. */
  onClick?: () => unknown;
}

/** What `createChecklist` takes. */
export interface ChecklistOptions<Data = Record<string, unknown>> {
  /** Names it in storage. @default none: progress lasts as long as the page */
  id?: string;
  /** The tasks, in order. */
  tasks: readonly Task[];
  /** The tour that a task's `only` plays from. */
  tour?: Tour<Data>;
  /** Where it goes. @default floating in a corner of the page */
  container?: Element;
  /** `false` shows only its heading until the person opens it. Their choice is remembered. @default true */
  open?: boolean;
  /** The id of the user whose progress this is. @default none: it is the browser's */
  user?: UserId | null | undefined;
  /** @default localStorage */
  storage?: ProgressStorage;
  /** Its words. @default 'Get started', '{done} of {total}', 'done', 'Dismiss' */
  labels?: { title?: string; progress?: string; done?: string; dismiss?: string };
  /** Called when the stored progress is in, and after each change. */
  onChange?: (done: ReadonlySet<string>) => void;
}

/** A checklist on the page. */
export interface Checklist {
  /** The `<footlight-checklist>` element. */
  readonly element: HTMLElement;
  /** The ids of the tasks that are done. */
  readonly done: ReadonlySet<string>;
  /** Ticks a task, or unticks it. @default done */
  markDone(id: string, done?: boolean): Promise<void>;
  /** Hides it for good, as its Dismiss button does. `false` brings it back. @default dismissed */
  dismiss(dismissed?: boolean): Promise<void>;
  /** Unticks them all, and brings it back if it was dismissed. */
  reset(): Promise<void>;
  /** Takes it off the page. */
  destroy(): void;
}
