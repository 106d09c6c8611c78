import { build } from 'esbuild';
import { checksumOf } from '../../lib/repair/rows.js';
import { root } from '../support/server.js';
import { expect, test } from '../support/test.js';

const bundling = build({
  stdin: { contents: "import * as rows from './lib/repair/rows.ts'; window.rows = rows", resolveDir: root },
  bundle: true,
  write: false,
});

/** For each piece of markup, the content of the row of what has the attribute `it`. */
async function rowsIn(visit, markups) {
  const { page } = await visit('<main></main>');
  await page.evaluate((await bundling).outputFiles[0].text);
  const found = {};
  for (const markup of markups) {
    await page.evaluate((html) => document.querySelector('main').setHTMLUnsafe(html), markup);
    found[markup] = await page
      .locator('[it]')
      .first()
      .evaluate((element) => (rows.rowOf(element) ? rows.contentOf(rows.rowOf(element)) : null));
  }
  return found;
}

const each = (row) => ['Ada', 'Bo', 'Cy'].map(row).join('');

test('a row is known by its structure', async ({ visit }) => {
  const expected = {
    '<table><tr><td>Order 1001<td><ul><li><button it>Refund</button></ul></table>': 'Order 1001 Refund',
    '<div role="row"><div role="gridcell">Ada</div><div role="gridcell"><a it>Open</a></div></div>':
      'Ada Open',
    [`<ul>${each((name) => `<li><input it type="checkbox"><label>${name}</label>`)}</ul>`]: 'Ada',
    [`<ul>${each((name) => `<li><a it href="/${name}">${name}</a>`)}</ul>`]: 'Ada',
    [each((name) => `<div><div>${name}</div><div>Flu</div><div><button it>Löschen</button></div></div>`)]:
      'Ada Flu Löschen',
    [each((name) => `<div><div it>${name}</div><div>Flu</div><div>Ward</div></div>`)]: 'Ada Flu Ward',
    [each((name) => `<div class="col"><section><h3>${name}</h3><a it href="#">More</a></section></div>`)]:
      'Ada More',
    [each((name) => `<p>${name} <button it aria-label="Delete"></button>`)]: 'Ada',
    [each((name) => `<div><button>${name}</button><button it>Remove</button></div>`)]: 'Ada Remove',
    [each(
      (name) =>
        `<x-row><template shadowrootmode="open"><b>${name}</b><button it>Go</button></template></x-row>`,
    )]: 'Ada Go',
    '<table><tr><td><input value="Ada"><input type="password" value="x"><td it><time datetime="2024">now</time></table>':
      'Ada 2024',
  };
  expect(await rowsIn(visit, Object.keys(expected))).toEqual(expected);
});

test("the app's own menus, forms and toolbars are no rows", async ({ visit }) => {
  const found = await rowsIn(visit, [
    `<nav><ul>${each((name) => `<li><a it href="/${name}">${name} <b>new</b></a>`)}</ul></nav>`,
    `<ul class="sidebar-menu">${each((name) => `<li><a it href="/${name}">${name}</a>`)}</ul>`,
    `<aside><ul>${each((name) => `<li><a it href="/${name}">${name}</a>`)}</ul></aside>`,
    each((name) => `<div><label>${name}</label><input it><small>Needed</small></div>`),
    each((name) => `<button it>${name}</button>`),
    each((name) => `<div><button it>${name}</button><button>Not ${name}</button></div>`),
    each((name) => `<p it>${name}`),
    '<table><tr><th it>Name<th>Ward<tr><td>Ada<td>East</table>',
  ]);
  expect(Object.entries(found).filter(([, row]) => row !== null)).toEqual([]);
});

test('the checksum is FNV-1a, as stored files need it to stay', () => {
  expect(checksumOf('foobar')).toBe((0xbf9cf968).toString(36));
});
