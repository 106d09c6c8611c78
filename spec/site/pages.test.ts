import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '../support/test.js';
import { violations } from './audit.js';
import { serveSite } from './serve-site.js';

const site = serveSite();
const read = (path) => readFileSync(join(site.folder, path), 'utf8');
// The click-through demo is the command's work, and no page of the site.
const allPages = () =>
  readdirSync(site.folder, { recursive: true }).filter(
    (path) => path.endsWith('.html') && path !== 'demo.html',
  );

test('every link, anchor, image and script leads somewhere', () => {
  const broken = allPages().flatMap((page) =>
    [...read(page).matchAll(/<(\w+)\b[^>]*? (?:href|src)="([^"]*)"/g)].flatMap(([, tag, link]) => {
      if (/^https?:/.test(link)) return tag === 'a' ? [] : `${page} loads ${link}`;
      const [path, anchor] = decodeURI(link).split('#');
      const target = path ? join(dirname(page), path) : page;
      const isThere =
        existsSync(join(site.folder, target)) && (!anchor || read(target).includes(` id="${anchor}"`));
      return isThere && !link.startsWith('/') ? [] : `${page} links to ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('every page but the framed app has the header', () => {
  const bare = allPages().filter((page) => !read(page).includes('<header class="masthead">'));
  expect(bare).toEqual([join('frame', 'index.html')]);
});

const LOOKS = {
  'light desktop': { viewport: { width: 1280, height: 720 } },
  'dark phone': { viewport: { width: 360, height: 740 }, colorScheme: 'dark', hasTouch: true },
};

for (const [look, options] of Object.entries(LOOKS)) {
  for (const path of [
    'index',
    'playground/index',
    'gallery/index',
    'gallery/wizard',
    'gallery/tailwind-card',
    'manual/index',
    'manual/record',
  ]) {
    test(`${path} on a ${look} passes axe, fits, and asks nothing of other hosts`, async ({ visit }) => {
      const visitor = await visit(site.at(`${path}.html`), options);
      const { page } = visitor;
      expect(await violations(visitor)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
        options.viewport.width,
      );
      for (const frame of page.frames()) {
        const asked = await frame.evaluate('performance.getEntriesByType("resource").map((r) => r.name)');
        expect(asked.filter((url) => !url.startsWith(site.at('.')))).toEqual([]);
      }
      expect(visitor.consoleErrors).toEqual([]);
    });
  }
}

test('on a phone the sidebar is folded, and opens to lead on', async ({ visit }) => {
  const { page } = await visit(site.at('manual/index.html'), LOOKS['dark phone']);
  const link = page.locator('.contents a[href="demos.html"]');
  expect(await link.isVisible()).toBe(false);
  await page.locator('summary').tap();
  await link.tap();
  await page.getByRole('heading', { name: 'Demos', level: 1 }).waitFor();
});
