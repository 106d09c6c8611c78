import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/server.js';

const FENCE = /^( *)```(\w*).*\n([\s\S]*?)^\1```$/gm;

export const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md'),
);

/** Every fenced block of the README and the manual. `line` is that of its opening fence, and `heading` is its section's. */
export const samples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');
  return [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    heading: [...text.slice(0, index).matchAll(/^##+ (.+)/gm)].at(-1)?.[1],
    language,
    code,
  }));
});

/** The code of the first block in a language under a heading of a page. */
export function sampleIn(page, heading, language) {
  const found = samples.find(
    (sample) => sample.page === page && sample.heading === heading && sample.language === language,
  );
  if (!found) throw new Error(`${page} has no ${language} sample under "${heading}"`);
  return found.code;
}
