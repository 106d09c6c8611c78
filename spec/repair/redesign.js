import { build } from 'esbuild';
import { root } from '../support/server.js';

const bundling = build({
  stdin: {
    contents: "import { look } from './lib/cli/in-page/look.ts'; window.look = look",
    resolveDir: root,
  },
  bundle: true,
  write: false,
});

const SHELL = '<header><nav><a href="/">Home</a> <a href="/help">Help</a></nav></header><main></main>';

/** Gives a function that puts some markup in the page, runs `prepare` there, and looks at what has the attribute `was`. */
export async function open(visit) {
  const { page } = await visit(SHELL);
  await page.evaluate((await bundling).outputFiles[0].text);
  return async (html, request, prepare) => {
    await page.evaluate((markup) => document.querySelector('main').setHTMLUnsafe(markup), html);
    if (prepare) await page.evaluate(prepare);
    return page.evaluate((given) => look(given), { selectors: ['pierce/[was]'], wait: 0, ...request });
  };
}

/** The target has the attribute `was`, and what it becomes has `is`. Neither is remembered. */
export async function redesign(visit, before, after, request = {}) {
  const { page } = await visit(SHELL);
  await page.evaluate((await bundling).outputFiles[0].text);
  return page.evaluate(
    async ([before, after, request]) => {
      const main = document.querySelector('main');
      const { selectors = ['pierce/[was]'] } = request;
      main.setHTMLUnsafe(before);
      const { now: remembered } = await look({ selectors, wait: 0, remembers: true });
      main.setHTMLUnsafe(after);
      const { state, doubt, candidates } = await look({ selectors, wait: 0, remembered, ...request });
      if (!candidates || doubt) return `${state}${doubt ? `, ${doubt}` : ''}`;
      const { now: chosen } = await look({ selectors: candidates[0].selectors, wait: 0, remembers: true });
      const { now: wanted } = await look({ selectors: ['pierce/[is]'], wait: 0, remembers: true });
      return JSON.stringify(chosen) === JSON.stringify(wanted)
        ? 'repaired'
        : `wrong: ${candidates[0].selectors}`;
    },
    [before, after, request],
  );
}

export const placed = (left, top, width, height) =>
  `style="position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px"`;
