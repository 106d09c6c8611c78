import axe from 'axe-core';
import { drive, PHONE } from '../stepper/support.js';
import { expect, test } from '../support/test.js';
import { serveSite } from './serve-site.js';

const site = serveSite();

const openExample = async (visit, name, options) =>
  drive(await visit(new URL(`steppers/${name}.html`, site.url).href, options), 'footlight-stepper');

async function expectSound({ run, visitor }) {
  await run(axe.source);
  const violations = await run('axe.run().then((results) => results.violations)');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await run(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    visitor.page.viewportSize().width,
  );
  expect([...visitor.consoleErrors, ...visitor.warnings]).toEqual([]);
}

test('the sign-up branches, checks the address and survives a reload', async ({ visit }) => {
  const example = await openExample(visit, 'index');
  const { page, press, isOn, says, run, visitor } = example;
  await says('title', ['Account', 'Workspace', 'Review']);
  await page.getByLabel('Email').fill('you@example.com');
  await page.getByLabel('Password').fill('long enough');
  await page.getByText('My team').click();
  await press('next');
  await page.getByLabel('Team name').fill('Design');
  await press('next');
  await page.getByLabel('Workspace address').fill('harbor');
  await press('next');
  await says('error', 'Workspace address: “harbor” is taken. Try another.');
  await expectSound(example);
  await page.getByLabel('Workspace address').fill('design');
  await press('next');
  await isOn('review');

  await page.reload();
  await isOn('review');
  expect(await page.locator('dd').allTextContents()).toEqual([
    'you@example.com',
    'Design',
    'harbor.example/design',
  ]);
  expect(await run(() => localStorage['harbor-sign-up'])).not.toContain('long enough');
  await press('next');
  await isOn('account');
  await visitor.type('long enough\n');
  await isOn('team');
  await example.tab('review').click();
  await press('next');
  await page.getByText('Your workspace is ready').waitFor();
  expect(await run(() => localStorage.length)).toBe(0);
});

test('the set-up has a tour over it, and steps that can be skipped', async ({ visit }) => {
  const example = await openExample(visit, 'set-up', { colorScheme: 'dark' });
  const { page, press, visitor, states, isOn } = example;
  await page.getByText('Show me around').click();
  for (const title of ['One thing at a time', 'These two can wait', 'Continue when you are ready']) {
    await visitor.sees(title);
    await visitor.part('next').click();
  }
  await visitor.seesNoTour();
  await page.getByLabel('Project name').fill('Atlas');
  for (const button of ['next', 'skip', 'next']) await press(button);
  expect(await states()).toEqual(['done', 'skipped', 'done', 'current']);
  await expectSound(example);
  await press('next');
  await page.getByRole('heading', { name: 'Atlas is set up' }).waitFor();
  await page.getByText('Start again').click();
  await isOn('project');
});

test('the introduction is swiped through on a phone', async ({ visit }) => {
  const example = await openExample(visit, 'introduction', PHONE);
  const { page, swipe, isOn, tab, part } = example;
  await isOn('tasks');
  await swipe(-120);
  await isOn('plan');
  await expectSound(example);
  await tab('progress').tap();
  await isOn('progress');
  await part('complete').tap();
  await page.getByText('You are all set').waitFor();
});
