import { expect, test } from '../support/test.js';
import { click, createDemo, failures, playThrough, press, reaches, stepsOf, type } from './support.js';

test('plain fields of every kind, and Enter in their form', async ({ visit }) => {
  const visitor = await visit(`
    <form onsubmit="notes.push(Object.fromEntries(new FormData(this))); return false">
      <label id="who">Name <input name="name" value="old"></label><textarea name="note">old</textarea>
      <input name="day" type="date"><input name="sum" type="number" step="any"><input name="short" maxlength="2">
      <select name="size"><option>s<option value="l">Large</select>
      <select name="tone" onchange="notes.push(value)"><option>red<option>blue</select>
      <input name="gift" type="checkbox"><input name="wrap" type="checkbox">
      <input name="one" maxlength="1" oninput="form.two.focus()"><input name="two" maxlength="1">
      <button>Send</button>
    </form><div id="rich" contenteditable><b>old</b> text</div>`);
  await playThrough(visitor, {
    steps: stepsOf({
      '#who': [type('Zoë 👩‍💻x'), press('Backspace'), press('Tab'), press('!')],
      '[name=day]': [type('2030-01-02')],
      '[name=sum]': [type('-1.5')],
      '[name=short]': [type('abc')],
      '[name=size]': [{ do: 'select', value: 'l' }],
      '[name=tone]': [type('blue')],
      '[name=gift]': [click],
      '[name=wrap]': [press('Space')],
      '[name=one]': [type('42')],
      '#rich': [type('new words')],
      '[name=name]': [press('Enter')],
    }),
  });
  const fields = { name: 'Zoë 👩‍💻', note: 'old!', day: '2030-01-02', sum: '-1.5', short: 'ab', size: 'l' };
  expect(await visitor.notes()).toEqual([
    'blue',
    { ...fields, tone: 'blue', gift: 'on', wrap: 'on', one: '4', two: '2' },
  ]);
  expect(await visitor.page.innerText('#rich')).toBe('new words');
});

test('Tab reaches a widget that stands beside the body', async ({ visit }) => {
  const visitor = await visit('<input id="last">');
  await visitor.page.evaluate(() =>
    document.documentElement.insertAdjacentHTML('beforeend', '<input id="chat">'),
  );
  await playThrough(visitor, { steps: stepsOf({ '#last': [click, press('Tab'), press('x')] }) });
  expect(await visitor.page.inputValue('#chat')).toBe('x');
});

test('shadow roots, frames, a modal dialog, hovering and scrolling', async ({ visit }) => {
  const inside = `<input><div contenteditable>old</div><button onclick='top.notes.push(this.previousSibling.previousSibling.value + this.previousSibling.textContent)'>Go</button>`;
  const visitor = await visit(`
    <div id="host"><template shadowrootmode="open">${inside}</template></div><iframe srcdoc="${inside}"></iframe>
    <button id="open" onclick="ask.showModal()">Open</button>
    <dialog id="ask" oncancel="notes.push('cancel')"><input></dialog>
    <p id="tip" onpointerenter="notes.push('in')" onmouseleave="notes.push('out')">Tip</p>
    <div id="list" style="height: 50px; overflow: auto"><div style="height: 900px"></div></div>
    <div style="height: 3000px"></div>`);
  const fill = (root) => ({
    [`${root} >>> input`]: [type(root)],
    [`${root} >>> div`]: [type('!?')],
    [`${root} >>> button`]: [click],
  });
  await playThrough(visitor, {
    steps: [
      ...stepsOf({
        ...fill('#host'),
        ...fill('iframe'),
        '#tip': [{ do: 'hover' }],
        '#open': [click, press('x'), press('Escape')],
        '#list': [{ do: 'scroll', y: 300 }],
      }),
      {
        title: 'Down',
        actions: [
          { do: 'wait', ms: 100 },
          { do: 'scroll', y: 1200 },
        ],
      },
    ],
  });
  expect(await visitor.notes()).toEqual(['#host!?', 'iframe!?', 'in', 'out', 'cancel']);
  expect(await visitor.page.evaluate(() => [ask.firstChild.value, list.scrollTop, scrollY])).toEqual([
    'x',
    300,
    1200,
  ]);
});

test('an action waits until its target is visible, enabled and still', async ({ visit }) => {
  const visitor = await visit(`<button id="go">Go</button>
    <button id="late" hidden disabled onclick="notes.push(getAnimations().length ? 'moving' : 'still')">Late</button>
    <p id="done" hidden>Done</p>
    <script>
      const later = () => new Promise((resolve) => setTimeout(resolve, 200));
      go.onclick = async () => {
        await later();
        late.hidden = false;
        await later();
        late.disabled = false;
        await late.animate({ translate: ['0', '400px'] }, 400).finished;
        await later();
        await later();
        done.hidden = false;
        notes.push('done');
      };
    </script>`);
  await playThrough(visitor, {
    defaults: { wait: 20_000 },
    onComplete: () => void notes.push('complete'),
    steps: stepsOf({ '#go': [click, { ...click, target: '#late' }, { do: 'wait', target: '#done' }] }),
  });
  expect(await visitor.notes()).toEqual(['still', 'done', 'complete']);
});

test('what cannot be done pauses with an error that names step and action', async ({ visit }) => {
  const visitor =
    await visit(`<button id="off" disabled>Off</button><p id="text">Text</p><input id="day" type="date">
    <select><option>a<optgroup disabled><option>b</select><button id="spin">Spin</button>
    <script>spin.animate({ translate: ['0', '900px'] }, { duration: 9000, iterations: Infinity })</script>`);
  const cases = [
    ['#gone', click, '#gone is not on the page, or is hidden'],
    ['#off', click, '#off is disabled'],
    ['#spin', click, '#spin keeps moving'],
    ['#text', type('a'), '<p> is no text field, and holds none'],
    ['#day', type('soon'), 'a date field does not take "soon"'],
    ['select', { do: 'select', value: 'b' }, 'it has no option "b", only "a"'],
    [undefined, click, 'neither it nor its step has a target'],
  ];
  await createDemo(visitor, {
    steps: cases.map(([target, action]) => ({ target, title: 'Step', wait: 100, actions: [action] })),
  });
  for (const [from, [, action, reason]] of cases.entries()) {
    await visitor.call('play', { from });
    await reaches(visitor, { status: 'active', id: from, playing: false });
    expect((await failures(visitor)).slice(from)).toEqual([
      `Footlight: step ${from}, action 0 ("${action.do}") failed: ${reason}.`,
    ]);
  }
});

test('playing after an error tries that action again, and not the one before', async ({ visit }) => {
  const visitor = await visit(`<button id="a" onclick="notes.push(id)">A</button>
    <button id="b" disabled onclick="notes.push(id + (tour.state.error ?? ''))">B</button>`);
  await createDemo(visitor, {
    steps: [
      { id: 'save', target: '#a', title: 'Save', wait: 100, actions: [click, { ...click, target: '#b' }] },
    ],
  });
  await visitor.call('play');
  await visitor.part('error').waitFor();
  expect(await failures(visitor)).toEqual([
    'Footlight: step "save", action 1 ("click") failed: #b is disabled.',
  ]);
  await visitor.page.evaluate(() => b.removeAttribute('disabled'));
  await visitor.call('play');
  await reaches(visitor, { status: 'completed' });
  expect(await visitor.notes()).toEqual(['a', 'b']);
});

test('mistakes are refused at creation', async ({ visit }) => {
  const visitor = await visit('<p>Page</p>');
  const create = (step, options) => createDemo(visitor, { steps: [step], ...options });
  await expect(create({ actions: [{ do: 'tap' }] })).rejects.toThrow('step 0, action 0: "do" is "tap"');
  await expect(create({ actions: [{ do: 'type' }] })).rejects.toThrow('"type" needs "text"');
  await expect(create({ dwell: -1 })).rejects.toThrow('"dwell" is -1');
  await expect(create({}, { speed: 0 })).rejects.toThrow('"speed" is 0');
});

test('a demo plays in a browser that has neither Intl.Segmenter nor toReversed', async ({ visit }) => {
  const visitor = await visit('<input id="field">');
  await visitor.page.evaluate('delete Intl.Segmenter, delete Array.prototype.toReversed');
  await playThrough(visitor, { steps: stepsOf({ '#field': [type('Tea 🍵'), press('!')] }) });
  expect(await visitor.page.inputValue('#field')).toBe('Tea 🍵!');
});
