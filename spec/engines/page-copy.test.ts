import { build } from 'esbuild';
import { root } from '../support/server.js';
import { expect, test } from './support/test.js';

const box = (name) => ({ tag: 'div', attributes: { class: 'box', 'data-footlight-mark': name } });
const pageOf = (children) => ({ root: { tag: 'html', children: [{ tag: 'body', children }] }, rules: ['a'] });

const ASSETS = { a: '.box { width: 40px; height: 900px }' };
const COPY = pageOf([
  { tag: 'iframe', frame: pageOf([box('framed')]) },
  { tag: 'x-a', shadow: { children: [box('shadowed')], rules: ['a'] } },
  { tag: 'div', attributes: { popover: 'manual' }, layer: 'popover', children: [box('popped')] },
  {
    tag: 'div',
    attributes: { style: 'height: 50px; overflow: auto' },
    scroll: [0, 70],
    children: [box('scrolled')],
  },
]);

test('a copy shows its frames, shadow roots, popovers and scroll positions', async ({ visit }) => {
  const { outputFiles } = await build({
    entryPoints: ['lib/page-copy/show-copy.ts'],
    absWorkingDir: root,
    bundle: true,
    write: false,
    globalName: 'viewer',
  });
  const person = await visit(`<iframe sandbox="allow-same-origin"></iframe><script>${outputFiles[0].text}
    viewer.showCopy(document.querySelector('iframe'), ...${JSON.stringify([COPY, ASSETS])})
      .then(() => { window.isShown = true })</script>`);
  await expect.poll(() => person.run(() => window.isShown)).toBe(true);
  await person.settled();
  const measured = await person.run(() => {
    const find = (mark) => viewer.findMarked(frames[0].document, mark)[0];
    const widths = ['framed', 'shadowed', 'popped'].map((mark) => find(mark)?.offsetWidth);
    return [...widths, find('scrolled').parentNode.scrollTop];
  });
  expect(measured).toEqual([40, 40, 40, 70]);
});
