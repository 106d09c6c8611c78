// Makes demo.html: one walk through the tour, with a copy of the page at each step and after each action.
import type { Page } from 'playwright-core';
import type { ClickThrough, Moment, PlayedStep } from '../../viewer/types.js';
import { DEFAULT_VIEWPORT } from '../browser/browser.js';
import { ask, askOnce, call } from '../browser/call.js';
import { sentTourOf, type Walk, walk } from '../check/walk.js';
import { describeProblems } from '../check/wording.js';
import { DOES_NOT_FIT, Failure } from '../failure.js';
import { type LoadedTour, MEGABYTE } from '../files.js';
import type { LinkedWindow, SentTour, StepOutline } from '../in-page/protocol.js';
import { oneLine, warn } from '../terminal.js';
import { titleOf } from './article-words.js';
import { PageCopier } from './assets.js';
import { withOwnMedia } from './click-through-media.js';
import { OpenRequests } from './click-through-requests.js';
import { TypedSecrets } from './click-through-secrets.js';
import type { RecordFlags } from './flags.js';
import { viewerPage } from './viewer-page.js';

/** Static hosts begin to refuse files at about this size, and nobody waits for a larger one. */
const LARGEST_DEMO = 25 * MEGABYTE;

/** One answer may lead to another request. A page that polls has no last one. */
const MOST_ROUNDS = 3;

const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));

function checkSize(bytes: number, where: string): void {
  if (bytes <= LARGEST_DEMO) return;
  throw new Failure(
    `The demo passes the limit of ${LARGEST_DEMO / MEGABYTE} MB ${where}. ` +
      'Leave large pictures out with --hide or --mask, show fewer rows, or split the tour.',
  );
}

/** A moment, with the mark of what the next action acts on. */
type Taken = { moment: Moment; mark: string | undefined };

class Recording {
  readonly #walk: Walk;
  readonly #sent: SentTour;
  readonly #copier: PageCopier;
  readonly #requests: OpenRequests;
  readonly #secrets = new TypedSecrets();
  readonly #warned = new Set<string>();
  readonly #steps: PlayedStep[] = [];
  readonly #outlines: StepOutline[] = [];
  #nextMark: string | undefined;
  #bytesOfSteps = 0;

  constructor(
    private readonly page: Page,
    private readonly tour: LoadedTour,
    private readonly flags: RecordFlags,
  ) {
    this.#walk = { page, tour, flags, takesScreenshots: false, isRecording: true, onMoment: this.#keep };
    this.#sent = sentTourOf(this.#walk);
    this.#copier = new PageCopier(page.context(), { hide: flags.hide ?? [], mask: flags.mask ?? [] });
    this.#requests = new OpenRequests(page);
  }

  async make(): Promise<ClickThrough> {
    const { page, tour, flags } = this;
    await page.exposeFunction('__footlightSecret', this.#secrets.note);
    for await (const result of walk(this.#walk)) {
      if (!result.ok)
        throw new Failure(`step ${result.id}: ${describeProblems(result).join('. ')}`, DOES_NOT_FIT);
      for (const warning of result.warnings) this.#warn(`step ${result.id}: ${warning}`);
    }
    this.#secrets.removeFrom(this.#steps);
    if (this.#secrets.wasEchoed)
      this.#warn(
        'The page or a label repeats what was typed into a password or masked field. It is masked there too.',
      );
    const { language, labels, tokens } = this.#outlines[0] as StepOutline;
    const { id, loop, speed } = tour.options;
    return {
      id,
      title: flags.title || titleOf(tour, this.#steps[0]?.look.title),
      language,
      size: flags.viewport ?? DEFAULT_VIEWPORT,
      labels,
      tokens,
      speed: flags.speed ?? speed,
      loop,
      steps: this.#steps,
      assets: this.#copier.assets,
    };
  }

  readonly #warn = (warning: string): void => {
    if (!this.#warned.has(warning)) warn(`warning: ${oneLine(warning)}`);
    this.#warned.add(warning);
  };

  readonly #keep = async (index: number, actionsDone: number): Promise<void> => {
    const { page } = this;
    const { id } = this.tour.options.steps[index] ?? {};
    if (!actionsDone) this.#outlines[index] = await ask(page, 'outline', this.#sent, index);
    const outline = this.#outlines[index] as StepOutline;
    const { moment, mark } = (await call(page, () => this.#take(index, actionsDone))) as Taken;
    const action = outline.actions[actionsDone - 1];
    if (action) this.#steps[index]?.actions.push({ ...action, mark: this.#nextMark, after: moment });
    else
      this.#steps.push({ id, look: await withOwnMedia(outline.look, page, this.#warn), moment, actions: [] });
    this.#nextMark = mark;
    for (const warning of this.#copier.warnings) this.#warn(warning);
    this.#bytesOfSteps += bytesOf(action ? moment : this.#steps[index]);
    checkSize(this.#bytesOfSteps + bytesOf(this.#copier.assets), `at step ${id ?? index}`);
  };

  async #take(index: number, actionsDone: number): Promise<Taken> {
    const { page } = this;
    const when: [SentTour, number, number] = [this.#sent, index, actionsDone];
    await askOnce(page, 'settle', ...when);
    for (let round = 0; round < MOST_ROUNDS && (await this.#requests.wait()); round++)
      await askOnce(page, 'settle', ...when);
    const marks = await page.evaluateHandle(
      (given) => (window as LinkedWindow).__footlightAgent.marks(...given),
      when,
    );
    const used = await marks.evaluate((all) => Object.keys(all).filter((mark) => all[mark]?.length));
    const copy = await this.#copier.take(page, marks);
    const ifUsed = (mark: string): string | undefined => (used.includes(mark) ? mark : undefined);
    const also = used.filter((mark) => mark === 'also');
    return { moment: { copy, target: ifUsed('target'), also }, mark: ifUsed('action') };
  }
}

/** The text of demo.html, once every step has been seen to fit. */
export async function makeClickThrough(page: Page, tour: LoadedTour, flags: RecordFlags): Promise<string> {
  const text = await viewerPage(await new Recording(page, tour, flags).make());
  checkSize(Buffer.byteLength(text), 'at its last step');
  return text;
}
