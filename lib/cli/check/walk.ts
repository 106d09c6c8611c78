import type { Page } from 'playwright-core';
import { toAddress } from '../../tour/address.js';
import { prepareSteps } from '../../tour/prepare-steps.js';
import type { TourStep } from '../../tour/types.js';
import type { StepName } from '../../wizard/types.js';
import { type AppFlags, originsOf } from '../browser/browser.js';
import { call, PageLost } from '../browser/call.js';
import type { LoadedTour } from '../files.js';
import type { Link, SentTour, ShownStep } from '../in-page/protocol.js';
import { showProgress } from '../terminal.js';
import { type Findings, NOTHING, type StepResult, together } from './findings.js';
import { firstAddress, openFirstPage } from './first-page.js';
import type { TargetReview } from './repair/target-review.js';
import { StepCheck } from './step-check.js';
import { goToStep, isOnSamePage, redirection, type StepPage } from './step-page.js';

export interface Walk {
  page: Page;
  tour: LoadedTour;
  flags: AppFlags;
  /** That of its entry in an onboarding file. */
  route?: string | undefined;
  takesScreenshots: boolean;
  isRecording: boolean;
  /** Holds the targets up against a targets file. It may repair them on the way. */
  review?: TargetReview | undefined;
  /** Called when a step that fits is on screen, and after each of its actions. The walk waits for it. */
  onMoment?: ((index: number, actionsDone: number) => Promise<void>) | undefined;
}

/** What a stage adds to a step's result. */
type Stage = Partial<Findings & Pick<StepResult, 'title' | 'body' | 'screenshot'>>;

const onWrongPage = (reason: string): Findings => ({ ...NOTHING, problems: [{ kind: 'page', reason }] });

/** The tour as the page is to have it, with the repairs so far. */
export const sentTourOf = ({ tour, flags, isRecording, review }: Walk): SentTour => ({
  json: review?.tour.json ?? tour.json,
  locale: flags.locale,
  isRecording,
  origins: originsOf(flags),
});

/** Takes a page through a tour, and gives each step's result as it is known. A failed step does not end it. */
export async function* walk(orders: Walk): AsyncIterable<StepResult> {
  const { page, tour, flags, review } = orders;
  const steps = prepareSteps(tour.options);
  const sentTour = (): SentTour => sentTourOf(orders);
  let check!: StepCheck;
  /** The page's address when an action was last left out. */
  let offCourseAt: string | undefined;
  /** The first step whose actions were left out, though they did not fail. */
  let unfinished: StepName | undefined;

  const permitPrepare: Link['__footlightPrepare'] = (at, kind) => check.permitPrepare(at, kind);
  await page.exposeFunction('__footlightPrepare', permitPrepare);
  await page.exposeFunction('__footlightCommit', () => check.noteCommitted());
  const unreached = await openFirstPage(page, flags.url, orders.route, steps[0] as TourStep);
  const base = page.url();

  /** Gets to a step's page and shows it there. Else returns why the page is the wrong one. */
  async function showOnItsPage(step: TourStep, index: number, wanted: StepPage): Promise<ShownStep | string> {
    const wrongPage = await goToStep(page, wanted, step, !!steps[index - 1]?.actions?.length);
    if (wrongPage) return wrongPage;
    const shown = await check.show();
    // An app may turn a visitor away by script, after it has loaded.
    return (shown.problems.length && redirection(wanted, page)) || shown;
  }

  /** Gives each stage as it ends, so that what is known survives the loss of the page. */
  async function* stagesOf(step: TourStep, index: number): AsyncIterable<Stage> {
    const address = step.url ? toAddress(step.url, base) : undefined;
    const wanted: StepPage = { address, route: step.route };
    if (address && offCourseAt && redirection({ address }, page)) offCourseAt = undefined;
    check = new StepCheck({ page, step, index, sentTour, review, isOffCourse: !!offCourseAt });
    const mayBeBooting = isOnSamePage(address, page);
    let shown = await showOnItsPage(step, index, wanted);
    // A router that was still booting puts back the hash that it began with. A true redirect comes again.
    if (typeof shown === 'string' && mayBeBooting) shown = await showOnItsPage(step, index, wanted);
    yield check.ofPrepare;
    const findings = typeof shown === 'string' ? onWrongPage(shown) : await check.reviewTargets(shown);
    yield typeof shown === 'string' ? findings : { ...findings, title: shown.title, body: shown.body };

    // A login that has run out would otherwise look like missing targets.
    const detour =
      !index &&
      !address &&
      findings.problems.length &&
      redirection({ address: firstAddress(flags.url, orders.route) }, page);
    if (detour) yield { warnings: [detour] };
    const advice =
      !address &&
      findings.problems.some(({ kind }) => kind === 'missing' || kind === 'page') &&
      tour.part?.advice;
    if (advice) yield { warnings: [advice] };
    if (orders.takesScreenshots)
      yield { screenshot: await call(page, () => page.screenshot({ caret: 'initial' })) };
    const onMoment = findings.problems.length ? undefined : orders.onMoment;
    await onMoment?.(index, 0);
    if (typeof shown !== 'string') yield await check.act(findings, (done) => onMoment?.(index, done));
    if (typeof shown === 'string' || check.hasLeftOut) offCourseAt = page.url();
  }

  let loss = unreached && 'the tour has no page to begin on';
  for (const [index, step] of steps.entries()) {
    const { id = index, title = '', body = '' } = step;
    showProgress(index, steps.length, `${id}`);
    const stages: Stage[] = [];
    try {
      if (unreached && !index) stages.push(onWrongPage(unreached));
      else if (loss) stages.push(onWrongPage(`not checked, since ${loss}`));
      else for await (const stage of stagesOf(step, index)) stages.push(stage);
    } catch (thrown) {
      if (!(thrown instanceof PageLost)) throw thrown;
      loss = thrown.message;
      stages.push(onWrongPage(loss));
    }
    const kinds = stages.flatMap(({ problems = [] }) => problems.map(({ kind }) => kind));
    if (unfinished !== undefined && kinds.some((kind) => kind !== 'covered'))
      stages.push({ warnings: [`this may be because actions of step ${unfinished} were left out`] });
    if (!loss && check.hasLeftOut && kinds.some((kind) => kind === 'covered' || kind === 'changed'))
      unfinished ??= id;
    const known: StepResult = Object.assign(
      { id, index, ok: !kinds.length, title, body, screenshot: undefined, ...NOTHING },
      ...stages,
    );
    yield { ...known, ...together(...stages.map((stage) => ({ ...NOTHING, ...stage }))) };
  }
}
