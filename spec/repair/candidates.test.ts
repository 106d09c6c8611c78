import { expect, test } from '../support/test.js';
import { open } from './redesign.js';

const form = (last, helper = 'Save before you leave') =>
  `<form>${['Name', 'City', 'Street', 'Phone'].map((label) => `<div><label>${label}</label><input><p class="helper root">${helper}</p></div>`).join('')}${last}</form>`;

test.for([
  [
    'a button among helper texts',
    form('<button was class="save root">Save</button>'),
    form('<button class="order">Place order</button>'),
    '<button> "Place order"',
  ],
  [
    'a button beside a heading with its old words',
    '<h2>Konto</h2><button was class="a">Speichern</button>',
    '<h2>Speichern</h2><h3>Speichern</h3><h4>Speichern</h4><div><button class="b">Bestellen</button></div>',
    '<button> "Bestellen"',
  ],
  [
    'a link among texts',
    '<p><a was href="#a" class="more">Pricing</a></p>',
    '<h3>Pricing</h3><p class="more">Pricing is simple</p><b>Pricing</b><div><a href="#b">Plans</a></div>',
    '<a> "Plans"',
  ],
  [
    'a field with another label',
    '<label>Fax <input was class="a"></label>',
    '<h3>Fax</h3><p class="a">Fax is gone</p><b>Fax</b><label>Website <input></label>',
    '<input> "Website"',
  ],
])('the first candidate for %s is the reworded one', async ([, before, after, summary], { visit }) => {
  const lookAt = await open(visit);
  const { now: remembered } = await lookAt(before, { remembers: true });
  const { doubt, candidates } = await lookAt(after, { remembered });
  expect(doubt).toBeDefined();
  expect(candidates[0].summary).toBe(summary);
});
