import { readersLocales, Translator } from '../../format/locale.js';
import type { TourFile } from '../../format/types.js';
import type { Action } from '../../tour/action-types.js';
import type { TourStep } from '../../tour/types.js';
import { lookOf } from '../../viewer/look.js';
import { readGuarded } from './guarded-steps.js';
import { hostOfTour } from './moments.js';
import type { Agent, SentTour } from './protocol.js';

/** The language that a file's labels are shown in on this page. */
function languageOf({ json, locale }: SentTour): string {
  const { steps, fallbackLocale } = JSON.parse(json) as TourFile;
  const asked = [locale ?? readersLocales()].flat().filter(Boolean);
  const translator = new Translator([...asked, fallbackLocale]);
  for (const text of steps.flatMap(({ title, body }) => [title, body])) if (text) translator.pick(text);
  return translator.commonest ?? fallbackLocale ?? asked[0] ?? 'en';
}

/** The `--footlight-*` tokens that reach the tour on screen. */
function tokensOfApp(): Record<string, string> {
  const styles = [...(hostOfTour() ?? document.body).computedStyleMap()];
  const tokens = styles.filter(([name]) => /^--footlight-(?!masked)/.test(name));
  return Object.fromEntries(tokens.map(([name, value]) => [name, `${value}`]));
}

const textOf = (action: Action): string | undefined =>
  action.do === 'type' ? action.text : action.do === 'press' ? action.key : undefined;

export const outline: Agent['outline'] = (sent, index) => {
  const { steps, labels } = readGuarded(sent, {});
  const step = steps[index] as TourStep;
  return {
    look: lookOf(step),
    actions: (step.actions ?? []).map((action) => ({ do: action.do, text: textOf(action) })),
    language: languageOf(sent),
    labels,
    tokens: tokensOfApp(),
  };
};
