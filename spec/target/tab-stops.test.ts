import { build } from 'esbuild';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';

const PAGE = `<main>
  <a id="link" href="#">link</a> <a id="anchor">no href</a> <button id="off" disabled>off</button>
  <fieldset disabled><input id="fenced"></fieldset> <input type="hidden"> <input id="early" tabindex="2">
  <input id="out" tabindex="-1"> <div id="editor" contenteditable>text <b>bold</b></div>
  <div contenteditable="false">fixed</div> <video></video> <div inert><button id="inert">x</button></div>
  <input type="radio" name="a" id="a1"><input type="radio" name="a" id="a2" checked>
  <input type="radio" name="b" id="b1"><input type="radio" name="b" id="b2">
  <details><summary id="summary">more</summary><button id="folded">x</button></details>
  <p style="visibility: hidden"><button id="unseen">x</button><button id="seen" style="visibility: visible">x</button></p>
  <p hidden><button id="gone">x</button></p> <p style="display: contents"><select id="boxless"></select></p>
  <div><template shadowrootmode="open" shadowrootdelegatesfocus><button id="inner">x</button><slot></slot></template><button id="slotted">x</button></div>
  <iframe srcdoc="<button id='framed'>x</button>"></iframe> <svg><a id="drawn" href="#"><text y="20">x</text></a></svg>
  <button id="last">x</button>
</main>`;

test("the Tab stops are those that the browser's own Tab key visits", async ({ visit }) => {
  const visitor = await visit(PAGE);
  await visitor.page.evaluate(() => {
    const { documentElement } = document.querySelector('iframe').contentDocument;
    documentElement.insertAdjacentHTML('beforeend', '<div><button id="beside-body">x</button></div>');
  });
  const { outputFiles } = await build({
    entryPoints: [`${root}lib/dom/tab-stops.ts`],
    bundle: true,
    write: false,
    globalName: 'Stops',
  });
  await visitor.page.addScriptTag({ content: outputFiles[0].text });
  const visited = [];
  while (visited.at(-1) !== '#last' && visited.length < 30) {
    await visitor.page.keyboard.press('Tab');
    visited.push(await visitor.focused());
  }
  expect(visited).toHaveLength(14);
  expect(
    await visitor.page.evaluate(() => Stops.tabStopsIn(document.body).map(({ id }) => `#${id}`)),
  ).toEqual(visited);
});
