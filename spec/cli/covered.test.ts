import { serveApp } from './apps.js';
import { expect, test } from './command.js';

const COVER = 'style="position: absolute; inset: 0; background: #fdd"';
const PAGE = `<style>body > div { position: relative; width: 200px; margin: 10px }</style>
  <div><button id="under"><b id="inner">Under</b></button><input id="field" size="3"><span id="banner" ${COVER}></span></div>
  <div><button id="fine">Fine</button></div>
  <div><button id="start" onclick="spinner.hidden = false; setTimeout(() => (spinner.hidden = true), 700)">Go</button></div>
  <div><button id="soon">Soon</button><span id="spinner" hidden ${COVER}></span></div>
  <div><input id="named"><label for="named" ${COVER}>Name</label></div>
  <div><button id="parent">Parent<span ${COVER}></span></button></div>
  <div><input id="search" onclick="hints.hidden = false"><span id="hints" hidden ${COVER}></span></div>
  <script>
    for (const type of ['click', 'keydown']) addEventListener(type, ({ target }) => {
      const request = new XMLHttpRequest();
      request.open('GET', 'used?' + target.closest('[id]').id + (spinner.hidden || target.id != 'soon' ? '' : '-early'), false);
      request.send();
    }, true);
  </script>`;

const click = (target) => ({ do: 'click', target });

/** Checks the steps, and gives their results and the ids of the elements that were used. */
async function check(shell, server, steps, wait = 0) {
  const used = new Set();
  const url = serveApp(server, {
    '': PAGE,
    used(request, response) {
      used.add(request.url.split('?')[1]);
      response.end();
    },
  });
  const tour = { defaults: { title: 'Look', wait }, steps };
  const { stdout, stderr } = await shell.runTour('check', tour, url, ['--json']);
  expect(stdout, stderr).not.toBe('');
  return { results: JSON.parse(stdout).runs[0].steps, used: [...used] };
}

const kindsOf = (results) => results.map(({ problems }) => problems.map(({ kind }) => kind).join());

test('a covered target is not used, however an action names it', async ({ shell, server }) => {
  const { results, used } = await check(shell, server, [
    { target: '#under', actions: [click()] },
    { target: '#under', actions: [{ do: 'doubleClick', target: 'div > #under' }] },
    { target: '#under', actions: [click('#inner')] },
    { target: '#field', actions: [{ do: 'type', text: 'x' }, click('#fine')] },
    { target: '#field', actions: [{ do: 'press', key: 'Enter' }] },
    { target: '#fine', also: ['#under'], actions: [click('#under')] },
    { target: '#fine', actions: [click('#under'), click()] },
  ]);
  expect(used).toEqual([]);
  expect(kindsOf(results)).toEqual([...Array(6).fill('covered'), 'action']);
  expect(results[6].problems[0].message).toBe('action 0 ("click") failed: #under is covered by #banner');
});

test('it tells what was left out, on that step and on later ones that fail', async ({ shell, server }) => {
  const { results, used } = await check(shell, server, [
    { id: 'save', target: '#under', actions: [click('#fine'), click(), click('#parent')] },
    { target: '#fine' },
    { target: '#saved' },
  ]);
  expect(used).toEqual(['fine']);
  expect(kindsOf(results)).toEqual(['covered', '', 'missing']);
  expect(results.map(({ warnings }) => warnings)).toEqual([
    ['action 1 ("click") and any after it were left out, since its target is covered'],
    [],
    ['this may be because actions of step save were left out'],
  ]);
});

test("a cover that passes, or is the target's own, stops nothing", async ({ shell, server }) => {
  const steps = [
    { target: '#start', actions: [click(), click('#soon'), click()] },
    { target: '#soon', actions: [click()] },
    { target: '#named', actions: [{ do: 'type', text: 'x' }] },
    { target: '#parent', actions: [click()] },
    { target: '#search', actions: [click(), { do: 'type', text: 'x' }] },
  ];
  const { results, used } = await check(shell, server, steps, 20_000);
  expect(results.flatMap(({ problems, warnings }) => [...problems, ...warnings])).toEqual([]);
  expect(used).toEqual(['start', 'soon', 'named', 'parent', 'search']);
});
