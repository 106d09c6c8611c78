import { at, twoSteps } from './support/layout.js';
import { test } from './support/test.js';

// An imitation: the script interface goes, as in a browser from before popovers.
function removePopovers() {
  for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
    delete HTMLElement.prototype[name];
}

test('with no top layer the tour runs, above a high z-index', async ({ visit }) => {
  const box = { x: 100, y: 100, width: 120, height: 60 };
  const person = await visit(`<div id="target" style="${at(box)}"></div>
    <div style="${at({ ...box, x: 700 })}background:white;z-index:999999"></div>`);
  await person.run(removePopovers);
  await person.startTour(twoSteps('#target'));
  await person.seesHoleAround(box);
  await person.click('::next');
  await person.sees('Second');
  await person.key('Escape');
  await person.seesNoTour();
});
