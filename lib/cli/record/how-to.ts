// Makes the article: a picture a step, a README.md and an index.html.
import type { Page, ViewportSize } from 'playwright-core';
import { DEFAULT_VIEWPORT, originsOf } from '../browser/browser.js';
import { ask, call } from '../browser/call.js';
import { type Walk, walk } from '../check/walk.js';
import { describeProblems } from '../check/wording.js';
import { DOES_NOT_FIT, Failure } from '../failure.js';
import type { LoadedTour } from '../files.js';
import type { DescribedAction, DescribedStep, Rich } from '../in-page/describe-types.js';
import { checkIllustratedPage, type PageFolder, writeIllustratedPage } from '../output/illustrated-page.js';
import type { Article } from './article.js';
import { toHtml } from './article-html.js';
import { toMarkdown } from './article-markdown.js';
import { altTextFor, instructionsFor, titleOf } from './article-words.js';
import { frameAround, withMargin } from './framing.js';
import { Secrets } from './secrets.js';

type Route = Pick<Walk, 'page' | 'tour'> & { flags: Walk['flags'] & { title?: string } };

interface SeenStep extends DescribedStep {
  png: Buffer;
  size: ViewportSize;
  actions: DescribedAction[];
}

/** A picture shows this much at least, so that a reader can tell where in the app it is. */
const LEAST_PICTURE: ViewportSize = { width: 748, height: 420 };
const MARGIN = 40;

const pageIn = (folder: string): PageFolder => ({
  folder,
  pageName: 'README.md',
  twinName: 'index.html',
  pictureNames: /^\d{2,}\.png$/,
});

const pictureName = (index: number, { options }: LoadedTour): string =>
  `${`${index + 1}`.padStart(Math.max(2, `${options.steps.length}`.length), '0')}.png`;

/** Refuses a folder in which the article would replace somebody's file. */
export async function checkHowTo(folder: string, tour: LoadedTour): Promise<void> {
  await checkIllustratedPage(
    pageIn(folder),
    tour.options.steps.map((_, index) => pictureName(index, tour)),
  );
}

async function photograph(page: Page, { scene }: DescribedStep): Promise<Pick<SeenStep, 'png' | 'size'>> {
  const screen = page.viewportSize() ?? DEFAULT_VIEWPORT;
  const clip = scene && frameAround(withMargin(scene, MARGIN, screen), LEAST_PICTURE, screen);
  const png = (await call(page, () => page.screenshot({ caret: 'initial', clip }))) as Buffer;
  const { width, height } = clip ?? screen;
  return { png, size: { width, height } };
}

async function seeSteps(route: Route, secrets: Secrets): Promise<SeenStep[]> {
  const { page, tour, flags } = route;
  const sent = { json: tour.json, locale: flags.locale, isRecording: true, origins: originsOf(flags) };
  const steps: SeenStep[] = [];
  let underWay: DescribedAction | undefined;
  await page.exposeFunction('__footlightSecret', (text: string) => {
    secrets.add(text);
    // Only as a key is pressed is it known where it goes.
    if (underWay) underWay.isSecret = true;
  });
  async function onMoment(index: number, actionsDone: number): Promise<void> {
    await ask(page, 'settle', sent, index, actionsDone);
    if (!actionsDone) {
      const step = await ask(page, 'describeStep', sent, index);
      steps[index] = { ...step, ...(await photograph(page, step)), actions: [] };
    }
    underWay = await ask(page, 'describeAction', sent, index, actionsDone);
    if (underWay) steps[index]?.actions.push(underWay);
  }
  for await (const result of walk({ ...route, takesScreenshots: false, isRecording: true, onMoment })) {
    if (!result.ok)
      throw new Failure(`step ${result.id}: ${describeProblems(result).join('. ')}`, DOES_NOT_FIT);
  }
  return steps;
}

const mapText = (rich: Rich, change: (text: string) => string): Rich =>
  typeof rich === 'string'
    ? change(rich)
    : {
        ...rich,
        href: rich.href && change(rich.href),
        children: rich.children.map((child) => mapText(child, change)),
      };

function compose(steps: SeenStep[], { tour, flags }: Route, secrets: Secrets): Article {
  const language = flags.locale ?? (steps[0]?.language || 'en');
  const isEnglish = /^en\b/i.test(language);
  const sections = steps.map((step, index) => ({
    title: secrets.redactLabel(step.title),
    body: step.body.map((rich) => mapText(rich, secrets.redactLabel)),
    picture: {
      ...step.size,
      name: pictureName(index, tour),
      alt: secrets.redact(altTextFor(step, index + 1, isEnglish)),
    },
    instructions: instructionsFor(step, step.actions, isEnglish).map((rich) => mapText(rich, secrets.redact)),
  }));
  return { title: flags.title || titleOf(tour, sections[0]?.title), language, sections };
}

/** Writes the article, once every step has been seen to fit. Returns the path of its README.md. */
export async function writeHowTo(folder: string, route: Route, signal: AbortSignal): Promise<string> {
  const secrets = new Secrets();
  const steps = await seeSteps(route, secrets);
  const article = compose(steps, route, secrets);
  const pictures = new Map(steps.map(({ png }, index) => [pictureName(index, route.tour), png]));
  return writeIllustratedPage(pageIn(folder), toMarkdown(article), pictures, signal, toHtml(article));
}
