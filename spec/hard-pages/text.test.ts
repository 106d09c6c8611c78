import { contains } from '../support/boxes.js';
import { expect, test } from '../support/test.js';

async function expectShownAsTyped(visit, text) {
  const visitor = await visit('boxes.html');
  await visitor.startTour({
    labels: { done: text, close: text, progress: text },
    steps: [
      {
        target: '#one',
        title: text,
        body: text,
        buttons: [{ text, onClick: () => {} }, 'next', 'close'],
      },
    ],
  });
  const label = await visitor.box(visitor.part('label'));
  for (const name of ['title', 'body', 'progress', 'button', 'next']) {
    expect(await visitor.part(name).innerText(), name).toBe(text);
    expect(contains(label, await visitor.box(visitor.part(name))), `${name} is in the label`).toBe(true);
  }
  expect(await visitor.part('close').getAttribute('aria-label')).toBe(text);
  expect(await visitor.notes()).toEqual([]);
}

test.for([
  ['elements with handlers', '<img src=x onerror="notes.push(1)"><script>notes.push(2)</script>'],
  ['entities and quotes', `&lt;b&gt; &amp; "it's" </h2><!--`],
  ['replacement patterns', '$& $1 $$ {{name}} **bold**'],
])('%s are shown as typed, wherever a word goes', ([, text], { visit }) => expectShownAsTyped(visit, text));

test('a word too long for a line stays in the label', ({ visit }) =>
  expectShownAsTyped(visit, `<${'w'.repeat(90)}>`));

test('a validation message is text too', async ({ visit }) => {
  const visitor = await visit('boxes.html');
  await visitor.startTour({ steps: [{ title: 'Check', validate: () => '<b>No</b>\n&amp; why' }] });
  await visitor.press('Done');
  expect(await visitor.part('error').innerText()).toBe('<b>No</b>\n&amp; why');
});
