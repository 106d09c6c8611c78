// Real apps, recorded by the command. Their copies are held up against the live apps, as a person uses them in this engine.
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { serveApp, serveTodoMvc, TODO_STEPS } from '../cli/apps.js';
import { Shell } from '../cli/command.js';
import { bundleApp } from '../libraries/bundle.js';
import { scratchFolder } from '../support/scratch.js';
import { root, startServer } from '../support/server.js';
import { Person } from './support/person.js';
import { installProbe } from './support/probe.js';
import { expect, test } from './support/test.js';

const SIZE = { width: 1000, height: 640 };

/** Edges are smoothed a little differently in a frame. */
const SAME_COLOUR = 24;

const click = [{ do: 'click' }];
const typing = (text) => [{ do: 'type', text }];

const ADMIN_STEPS = [
  { target: 'tbody', title: 'Your orders' },
  { target: 'a[href="#/suppliers"]', title: 'Open the suppliers', actions: click },
  { target: 'tr:first-child td.column-name', title: 'Who you buy from' },
  { target: 'a[href="#/orders"]', title: 'Back to the orders', actions: click },
  { target: '.RaCreateButton-root', title: 'Add an order', actions: click },
  { target: '[name=customer]', title: 'Who it is for', actions: typing('Ada') },
  { target: '[name=item]', title: 'What they want', actions: typing('Lamp') },
  { target: '[role=combobox]', title: 'How it is sent', actions: click },
  { target: '[data-value=express]', title: 'Choose Express', actions: click },
  { target: '#save', title: 'Save it' },
];

async function serveAdmin(server) {
  const { script } = await bundleApp(join(root, 'spec/libraries/apps/react-admin.jsx'));
  return serveApp(server, {
    '': '<div id="app"></div><script src="js"></script>',
    js: (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(script),
  });
}

const APPS = {
  'react-admin': { serve: serveAdmin, steps: ADMIN_STEPS, typed: 'Lamp' },
  TodoMVC: { serve: (server) => serveTodoMvc(server, 'backbone'), steps: TODO_STEPS, typed: 'Buy milk' },
};

async function open(engine, url, size) {
  const person = new Person(engine);
  await engine.goTo(url);
  await person.resize(size);
  await person.run(installProbe);
  return person;
}

/** A screenshot may lag behind the page, so it is taken until it stays the same but for a caret. */
async function stillPicture(engine) {
  for (let before = PNG.sync.read(await engine.screenshot()); ; ) {
    const screenshot = await engine.screenshot();
    if (likeness(before, screenshot, { x: 0, y: 0 }) > 0.999) return before;
    before = PNG.sync.read(screenshot);
  }
}

/** Does the tour by hand on the live app, and returns a screenshot of each step. */
async function tourByHand(engine, url, steps) {
  const person = await open(engine, url, SIZE);
  const isStill = () => document.getAnimations().every(({ playState }) => playState !== 'running');
  const pictures = [];
  for (const { target = 'body', actions = [] } of steps) {
    await expect.poll(() => person.box(target)).toBeTruthy();
    await expect.poll(() => person.settled().then(() => person.run(isStill))).toBe(true);
    pictures.push(await stillPicture(engine));
    for (const { do: kind, text = '', key } of actions) {
      await (kind === 'press' ? person.key(key) : person.click(target));
      for (const letter of text) await engine.key(letter === ' ' ? 'Space' : letter);
    }
  }
  return pictures;
}

/** The share of a live picture's pixels that a screenshot has too, from a corner on. */
function likeness(live, screenshot, corner) {
  const copy = new PNG({ ...SIZE });
  PNG.bitblt(
    PNG.sync.read(screenshot),
    copy,
    Math.round(corner.x),
    Math.round(corner.y),
    SIZE.width,
    SIZE.height,
  );
  let same = 0;
  const isSame = (at) => Math.abs(live.data[at] - copy.data[at]) <= SAME_COLOUR;
  for (let at = 0; at < live.data.length; at += 4) if (isSame(at) && isSame(at + 1) && isSame(at + 2)) same++;
  return same / (SIZE.width * SIZE.height);
}

/** Runs in the page. */
function showTour(isShown) {
  for (const layer of document.querySelector('footlight-tour').shadowRoot.querySelectorAll('[popover]'))
    layer.style.setProperty('opacity', isShown ? '' : '0', 'important');
}

test.for(Object.keys(APPS))(
  'a demo of %s is clicked through with its server stopped, and looks like the app',
  { timeout: 180_000 },
  async (name, { engine }) => {
    const { serve, steps } = APPS[name];
    const shell = new Shell(join(root, 'dist/cli/main.js'), await scratchFolder());
    const server = await startServer();
    let live;
    try {
      const url = await serve(server);
      const flags = ['--out', 'demo.html', '--speed', '4', '--viewport', `${SIZE.width}x${SIZE.height}`];
      expect(await shell.runTour('record', steps, url, flags)).toMatchObject({ status: 0, stderr: '' });
      live = await tourByHand(engine, url, steps);
    } finally {
      server.close();
    }
    expect((await stat(shell.path('demo.html'))).size).toBeLessThan(2_000_000);

    // There is room for the bar, so the page is shown at its own size.
    const person = await open(engine, pathToFileURL(shell.path('demo.html')).href, { ...SIZE, height: 780 });
    const frame = 'iframe:not([inert])';
    for (const [index, { title, target }] of steps.entries()) {
      await person.sees(title);
      await expect.poll(async () => (await person.box(frame)).width).toBe(SIZE.width);
      await person.run(showTour, false);
      const corner = await person.box(frame);
      await expect
        .poll(async () => likeness(live[index], await engine.screenshot(), corner), { message: title })
        .toBeGreaterThan(0.98);
      await person.run(showTour, true);
      if (index === steps.length - 1) break;
      await person.click(target ? '.spot' : '::next');
    }
    // What was typed is on the last page.
    const words = (shown) => {
      const { body } = document.querySelector(shown).contentDocument;
      return [body.textContent, ...[...body.querySelectorAll('input')].map(({ value }) => value)].join();
    };
    expect(await person.run(words, frame)).toContain(APPS[name].typed);
    // The file's policy blocks every request, and one that it blocked would be a fault.
    const asked = () =>
      performance.getEntriesByType('resource').filter(({ name }) => /^http/.test(name)).length;
    expect({ asked: await person.run(asked), faults: await person.run(() => faults) }).toEqual({
      asked: 0,
      faults: [],
    });
  },
);
