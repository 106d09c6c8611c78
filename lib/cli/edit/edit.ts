import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Frame, Page, ViewportSize } from 'playwright-core';
import { type Work, workOn } from '../../editor/workspace.js';
import { decode } from '../../format/read/decode.js';
import { toError } from '../../shared/errors.js';
import {
  type AppFlags,
  newContext,
  openApp,
  originsOf,
  requireDisplay,
  withBrowser,
} from '../browser/browser.js';
import { FITS } from '../failure.js';
import type { EditorLink } from '../in-page/editor-protocol.js';
import { print, warn } from '../terminal.js';
import { EditedFile } from './edited-file.js';
import { UnsavedCopies } from './unsaved-copies.js';

/** After a change, the unsaved copy is written when no other has come for this many ms. */
const QUIET_TIME = 300;

export interface EditFlags extends AppFlags {
  viewport?: ViewportSize;
}

/** The work outlives each page here, and the command on disk. */
class Editing {
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The last write, after which the next one comes. */
  #lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly file: EditedFile,
    private readonly copies: UnsavedCopies,
    private readonly flags: EditFlags,
    private work: Work,
    private notice: string | undefined,
  ) {}

  readonly link: EditorLink = {
    __footlightOpen: async () => {
      const { file, work, flags, notice } = this;
      this.notice = undefined;
      await this.keepOnDisk().catch(() => {});
      const versions = (await this.copies.list())
        .filter(({ text }) => text !== work.text && text !== work.saved)
        .map(({ text, isOutdated }) => ({ text, isOutdated }));
      return {
        name: basename(file.path),
        work,
        base: flags.url,
        locale: flags.locale,
        origins: originsOf(flags),
        notice,
        versions,
      };
    },
    __footlightSetAside: async (next) => {
      await this.keepOnDisk();
      this.copies.adopt(next);
    },
    __footlightKeep: async (work) => {
      this.work = work;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(
        () => this.keepOnDisk().catch((thrown) => warn(toError(thrown).message)),
        QUIET_TIME,
      );
    },
    __footlightSaveTour: async (text, over) => {
      try {
        const conflict = await this.#inOrder(() => this.file.save(text, over));
        if (conflict) return { conflict };
        // The window may be closed before the page has heard.
        this.work = { ...this.work, saved: text };
        print(`Saved ${this.file.path}`);
        return {};
      } catch (thrown) {
        return { failure: toError(thrown).message };
      }
    },
  };

  /** Gives the path of the unsaved work, if there is any. */
  keepOnDisk(): Promise<string | undefined> {
    clearTimeout(this.#timer);
    return this.#inOrder(async () => {
      const { text, saved } = this.work;
      const path = await this.copies.keep(text === saved ? undefined : text);
      const onDisk = await readFile(this.file.path)
        .then(decode)
        .catch(() => undefined);
      if (path && onDisk !== saved && saved === this.work.saved) await this.copies.markOutdated(path);
      return path;
    });
  }

  #inOrder<Result>(write: () => Promise<Result>): Promise<Result> {
    const result = this.#lastWrite.then(write);
    this.#lastWrite = result.catch(() => {});
    return result;
  }
}

/** A frame in the app, which may be anybody's, is not answered. */
async function connect(page: Page, link: EditorLink): Promise<void> {
  for (const [name, answer] of Object.entries(link)) {
    await page.exposeBinding(name, ({ frame }: { frame: Frame }, ...given: unknown[]) => {
      if (frame !== page.mainFrame()) throw new Error('Only the page itself may do this.');
      return answer(...given);
    });
  }
  await page.addInitScript(await readFile(new URL('editor.js', import.meta.url), 'utf8'));
}

async function takeUp(file: EditedFile, flags: EditFlags): Promise<Editing> {
  const saved = await file.open();
  const copies = new UnsavedCopies(file.path);
  const { text = saved, movedTo } = await copies.takeUp();
  if (movedTo)
    warn(`${file.path} has changed since work on it was left unsaved. That work is now in ${movedTo}.`);
  if (text === saved) return new Editing(file, copies, flags, workOn(saved), undefined);
  const work = { ...workOn(saved), text, past: [{ text: saved, chosen: 0 }] };
  return new Editing(
    file,
    copies,
    flags,
    work,
    'Your unsaved work from last time is back. Undo returns to the file.',
  );
}

/** Opens the app in a window with the editor in it, until that window is closed. */
export async function edit(path: string, flags: EditFlags, signal: AbortSignal): Promise<number> {
  const file = new EditedFile(path);
  // A fault in the file is told first, but no file is made for a window that cannot open.
  await file.check();
  requireDisplay('Run it on a desktop, or put createEditor from footlight/editor in your app.');
  let editing: Editing | undefined;
  try {
    await withBrowser(false, signal, async (browser) => {
      const page = await (await newContext(browser, flags, flags.viewport ?? null)).newPage();
      const closed = new Promise((resolve) => page.once('close', resolve));
      // With a listener, the app's own alerts and questions are left for the author to answer.
      page.on('dialog', () => {});
      editing = await takeUp(file, flags);
      await connect(page, editing.link);
      await openApp(page, flags.url);
      print(`Editing ${path}. Close the window to finish.`);
      await closed;
    });
  } finally {
    const keptAt = await editing?.keepOnDisk();
    if (keptAt) warn(`Your unsaved work is in ${keptAt}. Run this command again to go on with it.`);
  }
  return FITS;
}
