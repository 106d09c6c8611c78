// `--hide`, `--mask` and `data-footlight-mask`, in pictures and videos.
import { readFile } from 'node:fs/promises';
import { PNG } from 'pngjs';
import { Picture } from '../support/picture.js';
import { sendPage, serveApp } from './apps.js';
import { expect, expectOneLine, need, test } from './command.js';
import { boundsIn, everyFrame } from './videos.js';

const SMALL = ['--viewport', '640x400'];
const BARE = { overlay: false };

/** Each way to show something, in a cell of its own. Any two words of one length take the same room. */
function placesFor(word, colour) {
  const art = `<svg xmlns='http://www.w3.org/2000/svg' width='60' height='20'><text y='15' fill='${colour}'>${word}</text></svg>`;
  const picture = `data:image/svg+xml,${encodeURIComponent(art).replaceAll("'", '%27')}`;
  const inner = `<b class=m style='font: 14px monospace'>${word}</b>`;
  return {
    text: `<p class=m>${word} <b style="color: red !important; text-shadow: 2px 2px blue">${word}</b></p>`,
    attribute: `<p data-footlight-mask>${word}</p>`,
    emoji: `<p class=m>${colour === 'red' ? '🍎' : '🍏'}</p>`,
    gradient: `<p class=m style="background: ${colour}; background: linear-gradient(red, blue); background-clip: text; color: transparent">${word}</p>`,
    field: `<input class=m value=${word} size=8>`,
    placeholder: `<input class=m placeholder=${word} size=8>`,
    textarea: `<textarea class=m rows=1 cols=8>${word}</textarea>`,
    date: `<input class=m type=date value="${colour === 'red' ? '1971-01-01' : '1988-08-08'}" style="width: 100px">`,
    list: `<select class=m><option>${word}</select>`,
    picture: `<img class=m src="${picture}">`,
    innerPicture: `<div class=m><img src="${picture}"></div>`,
    background: `<div class=m style="height: 20px; background: url(${picture})"></div>`,
    generated: `<style>#g::before { content: "${word}" }</style><p id=g class=m></p>`,
    generatedPicture: `<style>#h::after { content: url(${picture}) }</style><p id=h class=m></p>`,
    replaced: `<p class=m style="content: url(${picture})"></p>`,
    marker: `<li class=m style="list-style: inside '${word}'"></li>`,
    drawing: `<svg width=90 height=20><text class=m y=15>${word}</text></svg>`,
    canvas: `<canvas id=c class=m width=90 height=20></canvas><script>c.getContext('2d').fillText('${word}', 0, 15)</script>`,
    shadow: `<div id=s></div><script>s.attachShadow({ mode: 'open' }).innerHTML = "${inner}"; s.shadowRoot.adoptedStyleSheets = []</script>`,
    declared: `<div><template shadowrootmode=open>${inner}</template></div>`,
    maskedHost: `<div class=m><template shadowrootmode=open><img src="${picture}">${word}</template></div>`,
    frame: `<iframe width=90 height=34 srcdoc="${inner}"></iframe>`,
    scriptlessFrame: `<iframe width=90 height=34 sandbox=allow-same-origin srcdoc="${inner}"></iframe>`,
    writtenFrame: `<iframe id=w width=90 height=34></iframe><script>w.contentDocument.write("${inner}"); w.contentDocument.close()</script>`,
    maskedFrame: `<iframe class=m width=90 height=34 srcdoc="${word}"></iframe>`,
  };
}

const pageOf = (places) =>
  `<style>body { margin: 0; display: grid; grid: auto-flow 50px / repeat(5, 128px) } section { overflow: hidden }
  * { font: 14px monospace }</style>${Object.values(places)
    .map((html) => `<section>${html}</section>`)
    .join('')}`;

test('a picture is the same whatever is masked in it', async ({ shell, server }) => {
  const versions = [placesFor('QUINTERO', 'red'), placesFor('halvorsn', 'green')];
  /** The places in which the pictures of the two versions differ. */
  async function leaks(flags) {
    const pictures = [];
    for (const places of versions) {
      const args = ['--out', 'guide', ...SMALL, ...flags];
      const result = await shell.runTour(
        'record',
        [{ ...BARE, delay: 300 }],
        serveApp(server, pageOf(places)),
        args,
      );
      expect(result).toMatchObject({ status: 0, stderr: '' });
      pictures.push(PNG.sync.read(await readFile(shell.path('guide/01.png'))));
    }
    const cellOf = (picture, at) => {
      const cell = new PNG({ width: 128, height: 50 });
      PNG.bitblt(picture, cell, (at % 5) * 128, Math.floor(at / 5) * 50, 128, 50);
      return cell.data;
    };
    return Object.keys(versions[0]).filter(
      (_, at) => !cellOf(pictures[0], at).equals(cellOf(pictures[1], at)),
    );
  }
  const isTold = (place) => place !== 'attribute' && place !== 'emoji';
  // A machine may have no font for emoji.
  expect((await leaks([])).filter((place) => place !== 'emoji')).toEqual(
    Object.keys(versions[0]).filter(isTold),
  );
  expect(await leaks(['--mask', '.m'])).toEqual([]);
});

test('no frame of a video shows what is concealed, on any page, however late it comes', async ({
  shell,
  server,
}) => {
  need('ffmpeg');
  const red = (name) =>
    `<b class=${name} style='color: red; font-size: 60px; display: inline !important'>██</b>`;
  const page = `${red('m')}${red('h')}<iframe height=60 srcdoc="${red('m')}"></iframe><div id=late></div><script>
    (function renew() {
      requestAnimationFrame(renew);
      late.innerHTML = "${red('m')}<span></span>";
      late.lastChild.attachShadow({ mode: 'open' }).innerHTML = "${red('m')}${red('h')}";
      late.lastChild.shadowRoot.adoptedStyleSheets = [];
    })()</script>`;
  const url = serveApp(server, {
    '': page,
    strict: (_request, response) =>
      sendPage(response, '<font class=m color=red size=7>██</font>', {
        'content-security-policy': "default-src 'none'",
      }),
    again: page,
  });
  const tour = { defaults: { ...BARE, dwell: 500 }, steps: [{}, { url: 'strict' }, { url: 'again' }] };
  async function redFrames(...flags) {
    const result = await shell.runTour('record', tour, url, [
      '--out',
      'a.mp4',
      '--viewport',
      '640x200',
      ...flags,
    ]);
    expect(result).toMatchObject({ status: 0, stderr: '' });
    const isRed = (r, g) => r - g > 60;
    return (await everyFrame(shell, 'a.mp4')).filter((frame) => boundsIn(frame, isRed)).length;
  }
  expect(await redFrames()).toBeGreaterThan(30);
  expect(await redFrames('--mask', '.m', '--hide', '.h')).toBe(0);
});

test('a mask changes no size and nothing that is sent, and spares the label', async ({ shell, server }) => {
  const sent = [];
  const url = serveApp(server, {
    '': `<form action=save onsubmit="sizes.value = [...this.children].map((one) => one.offsetWidth + 'x' + one.offsetHeight) + this.innerText">
      <span>AVA To</span><img width=30 height=20><input name=who><input type=hidden name=sizes id=sizes><button>Go</button></form>`,
    save(request, response) {
      sent.push(request.url.split('?')[1]);
      response.writeHead(204).end();
    },
  });
  const actions = [
    { do: 'type', target: '[name=who]', text: 'Ada' },
    { do: 'click', target: 'button' },
    { do: 'wait', ms: 300 },
  ];
  const labels = [];
  for (const flags of [[], ['--mask', 'html', '--mask', 'p,h2']]) {
    await shell.runTour('record', [{ title: 'Look', body: 'Here', actions }], url, [
      '--out',
      'guide',
      ...SMALL,
      ...flags,
    ]);
    const { data } = PNG.sync.read(await readFile(shell.path('guide/01.png')));
    labels.push(data.subarray(640 * 4 * 150).toString('base64'));
  }
  expect(sent).toEqual([expect.stringContaining('who=Ada'), sent[0]]);
  expect(labels[1] === labels[0]).toBe(true);
});

test("Footlight's own checklist and beacons are left out", async ({ shell, server }) => {
  const black = (tag, top) =>
    `<${tag} style="position: fixed; inset: ${top}px 0 auto; height: 40px; background: #000"></${tag}>`;
  const url = serveApp(
    server,
    black('footlight-checklist', 0) + black('footlight-hint', 40) + black('aside', 80),
  );
  await shell.runTour('record', [BARE], url, ['--out', 'guide', ...SMALL]);
  const picture = new Picture(await readFile(shell.path('guide/01.png')));
  expect([20, 60, 100].map((y) => picture.isLit({ x: 20, y }))).toEqual([true, true, false]);
});

test.for(['[name="a', 'text/Ada', '', 'a {} b'])(
  '--mask %j is refused by name',
  async (selector, { shell, server }) => {
    const flags = ['--out', 'guide', '--mask', selector];
    const result = await shell.runTour('record', [BARE], serveApp(server, '<p>'), flags);
    expectOneLine(result, /is no CSS selector/);
    expect(result.stderr).toContain(`--mask "${selector}"`);
    expect(await shell.list()).toEqual(['tour.json']);
  },
);

test('a selector that matches on no page is warned of', async ({ shell, server }) => {
  const url = serveApp(server, { '': '<p class=first>', two: `<iframe srcdoc="<p class=framed>"></iframe>` });
  const flags = ['--mask', '.first', '--mask', '.framed', '--mask', '.frist', '--hide', '#none'];
  const { status, stderr } = await shell.runTour('record', [BARE, { url: 'two', delay: 300 }], url, [
    '--out',
    'guide',
    ...flags,
  ]);
  expect([status, ...stderr.match(/--.* never matched/g)]).toEqual([
    0,
    '--hide "#none" never matched',
    '--mask ".frist" never matched',
  ]);
});

test.for([
  ['guide', ['guide/README.md', 'guide/index.html']],
  ['a.mp4', ['a.vtt']],
])(
  '%s holds nothing that is typed into a password or masked field',
  async ([out, files], { shell, server }) => {
    need('ffmpeg');
    const url = serveApp(
      server,
      '<input type=password id=a><p data-footlight-mask><input id=b></p><input id=c>',
    );
    const type = (target, text) => ({ do: 'type', target, text });
    const steps = [
      { title: 'Use hunter2', body: 'Then 4111-1111, and Open', dwell: 0 },
      {
        dwell: 0,
        actions: [
          type('#a', 'hunter2'),
          { do: 'press', key: 'Ж' },
          type('#b', '4111-1111'),
          type('#c', 'Open'),
        ],
      },
    ];
    const result = await shell.runTour('record', steps, url, ['--out', out, '--speed', '10', ...SMALL]);
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("a step's label shows what is typed"),
    });
    for (const text of await Promise.all(files.map(shell.read))) {
      expect(text).toContain('Then ••••••, and Open');
      expect(text + result.stderr).not.toMatch(/hunter2|4111-1111|Ж/);
    }
  },
);
