import { build } from 'esbuild';
import { parse } from 'jsonc-parser';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { centre } from '../support/boxes.js';
import { root } from '../support/server.js';

let bundling;

/** Gives the page the global `Editor`, with the exports of `footlight/editor` and `footlight/format`. */
export async function loadEditor({ page }) {
  bundling ??= build({
    stdin: {
      contents: "export * from './lib/editor/index.ts'; export * from './lib/format/index.ts'",
      resolveDir: root,
    },
    bundle: true,
    write: false,
    globalName: 'Editor',
    footer: { js: 'globalThis.Editor = Editor; 0' },
    mainFields: ['module', 'main'],
    plugins: [cssAsText],
  });
  await page.evaluate((await bundling).outputFiles[0].text);
}

/** A person at the editor's panel, with a real mouse and real keys. */
export class Author {
  constructor(visitor) {
    this.visitor = visitor;
    this.page = visitor.page;
    this.panel = this.page.getByRole('region', { name: 'Tour editor' });
  }

  button = (name) => this.panel.getByRole('button', { name, exact: true });
  field = (name) => this.panel.getByLabel(name, { exact: true });
  rows = () => this.panel.getByRole('listbox').getByRole('option');
  names = () => this.rows().locator('.name').allTextContents();
  tag = () => this.page.locator('footlight-editor .tag').textContent();

  async press(name) {
    await this.button(name).click();
    await this.visitor.settled();
  }

  async pointAt(place) {
    const { x, y } = centre(await this.visitor.box(place));
    await this.page.mouse.move(x, y);
    await this.visitor.settled();
  }

  async add(place, title) {
    await this.press('Add step');
    await this.visitor.click(place);
    await this.visitor.type(title);
    await this.visitor.sees(title);
  }

  /** Presses Save in `createEditor`, and gives the text that was saved. */
  async save() {
    await this.press('Save');
    return this.page.evaluate('window.saved');
  }

  async savedSteps() {
    return parse(await this.save()).steps;
  }
}

export async function openEditor(visitor, source) {
  // Play loads the page anew, and an app opens its editor on every page.
  visitor.page.once('load', async () => {
    const findWork = () => Object.values(sessionStorage).find((kept) => kept.includes('"toPlay"'));
    const work = await visitor.page.evaluate(findWork).catch(() => {});
    if (work) await openEditor(visitor, JSON.parse(work).saved).catch(() => {});
  });
  await loadEditor(visitor);
  await visitor.page.evaluate(
    (source) => {
      window.editor = Editor.createEditor({
        source,
        onSave: (text) => Object.assign(window, { saved: text }) && undefined,
      });
    },
    typeof source === 'object' ? JSON.stringify(source, null, 2) : source,
  );
  await visitor.settled();
  return new Author(visitor);
}
