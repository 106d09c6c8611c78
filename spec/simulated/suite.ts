// What must work in an app's own unit tests, where the DOM has no layout.
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';

const part = (name) => document.querySelector('footlight-tour')?.shadowRoot.querySelector(`[part~=${name}]`);
const sees = (title) => expect.poll(() => part('title')?.textContent).toBe(title);
const press = (key) =>
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));

/** Keeps an instance until the end of the test. */
function kept(instance) {
  onTestFinished(() => instance.destroy());
  return instance;
}

export function testWithNoLayout({ createChecklist, createHints, createTour }, { createDemo }) {
  beforeEach(() => {
    document.body.innerHTML = `<p hidden><button class="save">Hidden</button></p>
      <input id="search"><button class="save" id="save">Save</button>`;
    localStorage.clear();
    vi.spyOn(console, 'error');
  });
  afterEach(() => {
    const { calls } = console.error.mock;
    vi.restoreAllMocks();
    expect(calls.map(String)).toEqual([]);
  });

  test('a tour starts, shows its text, moves by its buttons and keys, and ends', async () => {
    const tour = kept(
      createTour({
        id: 'welcome',
        steps: [
          {
            target: '#search',
            title: 'Search',
            body: 'Find any order.',
            pulse: true,
            overlay: { color: 'navy' },
          },
          { target: '.save', title: 'Save', hitTest: 'defer', hole: { shape: () => 'M0 0h9v9z' } },
          { content: () => Object.assign(document.createElement('p'), { textContent: 'All done' }) },
        ],
      }),
    );
    const shown = [];
    tour.on('show', ({ element }) => shown.push(element?.id));
    expect(await tour.start({ once: true })).toBe(true);
    expect([part('body').textContent, part('progress').textContent]).toEqual(['Find any order.', '1 of 3']);
    part('next').click();
    await sees('Save');
    press('Tab');
    expect(document.querySelector('footlight-tour').shadowRoot.activeElement).toBe(part('back'));
    press('ArrowRight');
    await expect.poll(() => document.body.textContent).toContain('All done');
    expect(await tour.next()).toBe(true);
    expect(shown).toEqual(['search', 'save', undefined]);
    expect(document.querySelector('footlight-tour')).toBeNull();
    expect(await tour.start({ once: true })).toBe(false);
  });

  test('a late target is waited for, a missing one is passed, and advanceOn and Escape are heard', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const tour = kept(
      createTour({
        steps: [
          { target: '#never', wait: 0 },
          { target: '#late', title: 'Late', advanceOn: { event: 'click' } },
          { target: 'text/Save', title: 'Save' },
        ],
      }),
    );
    await tour.start();
    await expect.poll(() => tour.state.index).toBe(1);
    document.body.insertAdjacentHTML('beforeend', '<button id="late">Late</button>');
    await sees('Late');
    document.querySelector('#late').click();
    await sees('Save');
    press('Escape');
    expect(tour.state.status).toBe('stopped');
  });

  test('a demo types and clicks', async () => {
    const onClick = vi.fn();
    document.querySelector('#save').addEventListener('click', onClick);
    const steps = [
      { target: '#search', actions: [{ do: 'type', text: 'Milk' }] },
      { target: '#save', actions: [{ do: 'click' }] },
    ];
    const demo = kept(createDemo({ steps, speed: 100 }));
    await demo.play();
    await expect.poll(() => demo.state.status).toBe('completed');
    expect([document.querySelector('#search').value, onClick.mock.calls.length]).toEqual(['Milk', 1]);
  });

  test('a checklist starts its tour, beside hints that have nowhere to show', async () => {
    const tour = kept(createTour({ steps: [{ id: 'find', target: '#search', title: 'Search' }] }));
    kept(createHints({ hints: [{ id: 'save', target: '#save', title: 'Save' }] }));
    kept(createChecklist({ tour, tasks: [{ id: 'find', title: 'Find an order', only: ['find'] }] }));
    const task = () =>
      document.querySelector('footlight-checklist')?.shadowRoot.querySelector('[part~=task]');
    await expect.poll(() => task()?.textContent).toContain('Find an order');
    task().click();
    await sees('Search');
  });
}
