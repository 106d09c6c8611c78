// Describes the pages of a pair as `footlight check` would, so that the fitting needs no browser.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { pageScriptOf } from '../page-script.mjs';
import { openSettled } from '../pairs.mjs';
import { serve } from '../releases.mjs';

const cache = new URL('../node_modules/.descriptions/', import.meta.url);

const script = await pageScriptOf(`export { describePage } from './lib/repair/read/describe.ts';
  export { holdStill } from './lib/repair/read/hold-still.ts';
  export { findTarget } from './lib/target/find/find.ts';
  export { takesFirst } from './lib/repair/read/takes-first.ts';
  export { compileSelector } from './lib/format/selectors/compile.ts';`);

/** Runs in the page. Elements are given by their indexes: the one that each selector finds, and each target's answers. */
function describeInPage(targets) {
  const { compileSelector, describePage, findTarget, holdStill, takesFirst } = window.footlight;
  const page = holdStill(describePage);
  const [elements, all] = [[...page.keys()], [...page.values()]];
  return {
    elements: all.map((one) => ({
      ...one,
      isFaint: one.isShown && one.isFaint(),
      content: one.content().length > 2000 ? '' : one.content(),
      data: one.data?.(),
      parent: all.indexOf(one.parent),
    })),
    found: targets.map(({ selector }) => elements.indexOf(findTarget(compileSelector(selector)))),
    takeFirst: targets.map(({ selector }) => takesFirst(selector)),
    answers: targets.map(({ now }) =>
      elements.flatMap((element, at) => (now.length && element.matches(now.join()) ? at : [])),
    ),
  };
}

async function describeRelease(browser, pair, side) {
  const server = await serve(pair[side]);
  const described = [];
  for (const { ready, targets, [side]: path } of pair.pages) {
    const page = await openSettled(browser, server.origin + path, ready);
    await page.evaluate(script);
    described.push(await page.evaluate(describeInPage, targets));
    await page.close();
  }
  await server.close();
  return described;
}

/** Puts back what JSON cannot hold. */
function revive(elements) {
  for (const element of elements) {
    const { parent, isFaint, content, data } = element;
    Object.assign(element, {
      parent: elements[parent],
      isFaint: () => isFaint,
      content: () => content,
      data: data && (() => data),
    });
  }
  return elements;
}

/** Each target of a pair, with both pages, the element that it was, and those that it may be now. */
export async function describePair(browser, pair) {
  const key = createHash('sha1').update(script).update(JSON.stringify(pair.pages)).digest('hex');
  const file = new URL(`${key}.json`, cache);
  if (!existsSync(file)) {
    const sides = await Promise.all(['before', 'after'].map((side) => describeRelease(browser, pair, side)));
    await mkdir(cache, { recursive: true });
    await writeFile(file, JSON.stringify(sides));
  }
  const [olds, news] = JSON.parse(await readFile(file));
  return pair.pages.flatMap(({ targets }, at) => {
    const [before, after] = [revive(olds[at].elements), revive(news[at].elements)];
    return targets.map(({ what }, index) => ({
      what,
      takesFirst: olds[at].takeFirst[index],
      before,
      after,
      was: before[olds[at].found[index]],
      answers: news[at].answers[index].map((answer) => after[answer]),
    }));
  });
}
