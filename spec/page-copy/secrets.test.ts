import { writeFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Picture } from '../support/picture.js';
import { expect, pngOf, serveFiles, test } from './copying.js';

const drawing = (name) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text>SECRET-${name}</text></svg>`;

const FILES = {
  'a.css': [
    'text/css',
    '/*! SECRET-css-comment */ p { --a: /* SECRET-in-value */ red; color: var(--a) } /*# sourceMappingURL=SECRET.map */',
  ],
  'SECRET-name.png': ['image/png', Buffer.concat([pngOf([0, 99, 0]), Buffer.from('SECRET-in-file')])],
  'logo.svg': [
    'image/svg+xml',
    `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" data-a="SECRET" onload="'SECRET'"><!-- SECRET -->
    <title>SECRET</title><metadata>SECRET</metadata><script>'SECRET'</script><style>/* SECRET */</style>
    <a href="/SECRET"><rect width="9" height="9"/></a><text display="none">SECRET</text></svg>`,
  ],
  'masked.svg': ['image/svg+xml', drawing('masked-picture')],
  'unseen.svg': ['image/svg+xml', drawing('unseen-picture')],
  'data.json': ['application/json', '"SECRET-json"'],
};

const PAGE = `<!doctype html><html data-user="SECRET-root"><head><title>SECRET-title</title>
  <meta name="csrf" content="SECRET-meta"><link rel="canonical" href="/SECRET-link"><link rel="stylesheet" href="a.css">
  <style>/* SECRET-style-comment */ :root { --token: "SECRET-variable" } .none::after { content: "SECRET-rule" }
    [data-id="SECRET-selector"], a[href$="SECRET-href"] { color: red } #SECRET-unused, p { margin: 0 }
    .tip::after { content: attr(data-tip); opacity: 0 } .initials::before { content: attr(data-name) var(--name) }
    .sr { position: absolute; width: 1px; height: 1px; overflow: hidden } .photo { background: url(masked.svg) }
  </style><script type="application/json">"SECRET-script"</script></head><body>
  <p>Seen words</p><!-- SECRET-comment --><template>SECRET-template</template><noscript>SECRET-noscript</noscript>
  <p onclick="'SECRET-event'" data-id="SECRET-selector" data-b="SECRET-data" id="SECRET-id" class="SECRET-class"
    title="SECRET-tooltip" aria-label="SECRET-aria" style="--b: 'SECRET-inline'">Seen row</p>
  <a href="/SECRET-href" ping="/SECRET-ping">Seen link</a><p class="tip" data-tip="SECRET-tip">Tip</p>
  <p hidden>SECRET-hidden</p><p style="display: none"><b>SECRET-none</b></p>
  <p style="visibility: hidden">SECRET-visibility <img src="unseen.svg"><b style="visibility: visible">Seen within</b></p>
  <p style="opacity: 0; background: url(unseen.svg)">SECRET-opacity <input value="SECRET-clear-field"></p>
  <p style="color: transparent">SECRET-colour</p><p style="font-size: 0">SECRET-size</p>
  <p class="sr">SECRET-reader</p><p style="position: absolute; clip: rect(0 0 0 0)">SECRET-clip</p>
  <p style="clip-path: inset(50%)">SECRET-clip-path</p><p style="position: absolute; left: -9999px">SECRET-aside</p>
  <p style="text-indent: -9999px">SECRET-indent</p><div style="height: 0; overflow: hidden"><p>SECRET-collapsed</p></div>
  <p style="content-visibility: hidden">SECRET-content</p><p style="scale: 0">SECRET-scale</p>
  <p style="width: 90px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis">Seen start of a long SECRET-cut</p>
  <p style="height: 1lh; overflow: hidden; white-space: pre">Seen line\nSECRET-clamped</p>
  <svg height="20"><text y="9" fill="none">SECRET-unpainted</text>
    <pattern id="p"><text>SECRET-pattern</text><image href="unseen.svg"/></pattern></svg>
  <input name="new-password" value="SECRET-revealed">
  <details><summary>Seen summary</summary>SECRET-details<p>SECRET-details</p></details>
  <dialog>SECRET-dialog</dialog><div popover>SECRET-popover</div>
  <form action="/SECRET-action"><input type="hidden" value="SECRET-field"><input type="password" value="SECRET-password">
    <input autocomplete="current-password" value="SECRET-shown-password"><input type="checkbox" value="SECRET-box" checked>
    <input id="typed" name="SECRET-name" value="SECRET-default" placeholder="SECRET-placeholder" list="l">
    <datalist id="l"><option>SECRET-suggestion</datalist><textarea id="long">SECRET-default</textarea>
    <select><option>SECRET-option<option selected value="SECRET-value">Seen choice</select>
    <button formaction="/SECRET-action" value="SECRET-button">Go</button></form>
  <img src="SECRET-name.png" alt="SECRET-alt" srcset="SECRET-name.png 1x, SECRET-big.png 9x"><img src="logo.svg">
  <p style="background: url(data.json)">Not a picture</p><canvas width="9" height="9">SECRET-fallback</canvas>
  <svg width="9" height="9"><title>SECRET-svg-title</title><desc>SECRET-desc</desc><script>'SECRET'</script>
    <symbol id="s"><text>SECRET-symbol</text></symbol><defs><text>SECRET-defs</text></defs></svg>
  <iframe srcdoc="<p>Seen frame</p><p hidden>SECRET-frame</p><p class=private>SECRET-frame-mask</p>"></iframe>
  <iframe style="visibility: hidden" srcdoc="SECRET-unseen-frame"></iframe>
  <div id="host">SECRET-unslotted<b slot="a">SECRET-slotted-mask</b><b slot="b">Seen slotted</b></div>
  <p class="banner">SECRET-hide</p>
  <div data-footlight-mask title="SECRET-masked">SECRET-masked <img src="masked.svg" alt="SECRET-masked">
    <p class="photo initials" data-name="SECRET-masked" style="--name: 'SECRET-masked'">SECRET-masked</p>
    <input value="SECRET-masked"><input placeholder="SECRET-masked"><textarea>SECRET-masked</textarea>
    <input type="submit" value="SECRET-masked"><select><option>SECRET-masked</select>
    <svg width="90" height="20"><text y="9">SECRET-masked</text></svg><iframe srcdoc="SECRET-masked"></iframe></div>
  <script src="/footlight.js"></script><script>
    typed.value = 'Seen value'; long.value = 'Seen text';
    host.attachShadow({ mode: 'open' }).innerHTML = \`<!-- SECRET --><p hidden>SECRET-shadow</p>
      <p class="private"><slot name="a"></slot></p><slot name="b">SECRET-slot-fallback</slot>\`;
    Footlight.createTour({ steps: [{ target: 'a', title: 'SECRET-label' }] }).start();
  </script>`;

/** All that would be published, with its files decoded. */
function publishedText(copy, assets) {
  const decoded = Object.values(assets).map((asset) => {
    const base64 = asset.split(';base64,')[1];
    return base64 ? Buffer.from(base64, 'base64').toString('latin1') : asset;
  });
  return JSON.stringify([copy, assets, decoded]);
}

test('no secret gets into a copy, and all that is seen does', async ({ server, open }) => {
  const { url } = serveFiles(server, { ...FILES, '': ['text/html', PAGE] });
  const { page, copier } = await open(url, { hide: ['.banner'], mask: ['.private'] });
  await page.getByText('SECRET-label').first().waitFor();
  const text = publishedText(await copier.take(page), copier.assets);
  expect(text.match(/.{0,40}SECRET.{0,20}/gi)).toBeNull();
  expect(text).not.toMatch(/footlight-tour|"(script|meta|template|link)"|127\.0\.0\.1/);
  expect(text.match(/Seen \w+/g).sort()).toEqual(PAGE.match(/Seen \w+/g).sort());
  expect([...copier.warnings].join()).not.toMatch(/SECRET/);
});

test("a copy does not tell a password's length", async ({ server, open }) => {
  const { page, copier } = await open(server.host('<input type="password">'));
  await page.fill('input', 'ab');
  const short = await copier.take(page);
  await page.fill('input', 'long '.repeat(30));
  expect(await copier.take(page)).toEqual(short);
});

test('what is masked keeps its size, and is drawn grey', async ({ server, open }) => {
  const { url } = serveFiles(server, {
    'red.png': ['image/png', pngOf([220, 0, 0])],
    '': [
      'text/html',
      `<!doctype html><p><img class="m" src="red.png"> To <b class="m">${'Wilma Quill, '.repeat(7)}</b> <i>today</i></p>`,
    ],
  });
  const { page, viewer, compare } = await open(url, { mask: ['.m'] });
  await compare();
  const copied = viewer.frameLocator('iframe');
  for (const selector of ['img', 'i', 'p']) {
    expect(await copied.locator(selector).boundingBox()).toBeNear(
      await page.locator(selector).boundingBox(),
      3,
    );
  }
  const picture = new Picture(await viewer.screenshot());
  expect(picture.colour(await page.locator('img').boundingBox())).toEqual([185, 185, 185]);
});

test('copying changes nothing in the app, and asks for nothing', async ({ server, open }) => {
  const { url, asked } = serveFiles(server, { ...FILES, '': ['text/html', PAGE.replace('.start()', '')] });
  const { page, copier } = await open(url);
  const globals = await page.evaluate(() => {
    window.changes = [];
    const observer = new MutationObserver((records) => changes.push(...records.map(({ type }) => type)));
    for (const root of [document, host.shadowRoot]) {
      observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    return Object.keys(window);
  });
  const before = [...asked];
  await copier.take(page);
  expect(await page.evaluate(() => [changes, Object.keys(window)])).toEqual([[], globals]);
  expect(asked).toEqual(before);
});

test('a page cannot have a local file put in a copy', async ({ server, open }) => {
  const folder = await mkdtemp(join(tmpdir(), 'footlight-copy-'));
  writeFileSync(join(folder, 'local.svg'), drawing('local'));
  const file = pathToFileURL(join(folder, 'local.svg'));
  const { page, copier } = await open(
    server.host(`<link rel="stylesheet" href="${file}"><p style="background: url(${file})">A</p>
      <svg><image href="${file}" width="9" height="9"/><use href="${file}#a"/></svg>`),
  );
  const text = publishedText(await copier.take(page), copier.assets);
  await rm(folder, { recursive: true });
  expect(text).not.toMatch(/SECRET|local/);
  expect([...copier.warnings]).toContain('A picture could not be kept.');
});
