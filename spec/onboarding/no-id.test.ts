import { expect, test } from '../support/test.js';
import { leaveBy, NEXT, serveApp } from './app.js';

const PAGES = { '/': '<h1>App</h1>', '/a': '<h1>A</h1>', '/b': '<h1>B</h1>' };

async function open(visit, script) {
  const app = await serveApp(PAGES, script);
  const visitor = await visit(app.url('/'));
  await visitor.page.waitForFunction('window.began');
  await visitor.page.evaluate('began');
  return { app, visitor };
}

test.for(['/a', '/b'])(
  'of two tours with no id, each resumes its own run (the second on %s)',
  async (url, { visit }) => {
    const { app, visitor } = await open(
      visit,
      `const make = (name, url) => Footlight.createTour({ steps: [{ title: name + 1 }, { title: name + 2, url }, { title: name + 3, url }] });
    window.tours = [make('A', '/a'), make('B', '${url}')];
    window.began = location.search ? Promise.resolve() : Promise.all(tours.map((tour) => tour.resume()));`,
    );
    await visitor.page.evaluate('tours[0].start()');
    await leaveBy(visitor, NEXT);
    await visitor.sees('A2');
    expect(await visitor.page.evaluate('began')).toEqual([true, false]);

    await visitor.page.goto(app.url(`${url}?idle`));
    await visitor.page.waitForFunction('window.began');
    await visitor.page.evaluate('tours[1].start({ from: 2 })');
    await visitor.sees('B3');
    await visitor.page.goto(app.url('/a?idle'));
    await visitor.page.waitForFunction('window.began');
    await visitor.page.evaluate('tours[0].resume()');
    await visitor.sees('A2');
  },
);

const ALL = "[{ title: 'One' }, { title: 'Two', url: '/a' }]";

test.for([
  ['before the start', `tour.setSteps(${ALL}); return tour.start()`],
  ['while it starts', `const started = tour.start(); tour.setSteps(${ALL}); return started`],
  ['during the run', `await tour.start(); tour.setSteps(${ALL})`],
  ['by updateStep', "await tour.start(); tour.updateStep(1, { url: '/a' })"],
])('a tour that gets its first url %s goes on across pages', async ([, begin], { visit }) => {
  const { visitor } = await open(
    visit,
    `window.tour = Footlight.createTour({ steps: [{ title: 'One' }, { title: 'Two' }] });
    window.began = (async () => {
      if (location.pathname === '/') { ${begin}; return }
      tour.setSteps(${ALL});
      return tour.resume();
    })()`,
  );
  await visitor.sees('One');
  await leaveBy(visitor, NEXT);
  await visitor.sees('Two');
  await visitor.page.reload();
  await visitor.sees('Two');
});
