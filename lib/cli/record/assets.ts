import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { BrowserContext, JSHandle, Page } from 'playwright-core';
import { assetKeysIn, assetName, FILE_ATTRIBUTES, replaceAssetNames } from '../../page-copy/asset-names.js';
import type { Concealed, Copier, CopyAnswer, NamedFile } from '../../page-copy/protocol.js';
import { sourceOf } from '../../page-copy/sources.js';
import type { Assets, CopiedNode, Marks, PageCopy } from '../../page-copy/types.js';
import { type LoadedFile, LoadedFiles } from './assets-loaded.js';

/** How the files of WOFF, WOFF2, OpenType and TrueType begin. */
const FONT_SIGNATURES = ['wOFF', 'wOF2', 'OTTO', 'true', 'ttcf', '\0\x01\0\0'];

const readScript = (): Promise<string> => readFile(new URL('copier.js', import.meta.url), 'utf8');

/** Takes the copies of one demo. Make it before the app is opened, because it keeps what the pages load. */
export class PageCopier {
  readonly assets: Assets = {};
  /** What could not be kept, each once, as sentences. */
  readonly warnings = new Set<string>();
  readonly #loaded: LoadedFiles;
  readonly #keys = new Map<string, string>();
  /** By the checksum of a file as it was loaded. */
  readonly #pictures = new Map<string, string | undefined>();
  readonly #texts: Record<string, string> = {};
  #traits: string[] = [];

  constructor(
    readonly context: BrowserContext,
    readonly concealed: Concealed = {},
    readonly script: () => Promise<string> = readScript,
  ) {
    this.#loaded = new LoadedFiles(context);
  }

  /** `marks` is a handle in the page's main frame, as from `page.evaluateHandle`. */
  async take(page: Page, marks?: JSHandle<Marks>): Promise<PageCopy> {
    const copier = await this.#copierIn(page);
    try {
      const { copy, files, warnings } = await this.#ask(copier, marks);
      for (const warning of warnings) this.warnings.add(warning);
      const names = new Map<string, string>();
      // A file may have been named for a part that was then dropped.
      for (const index of assetKeysIn(JSON.stringify(copy))) {
        const file = files[Number(index)];
        if (file) names.set(index, await this.#keepFile(file, copier));
      }
      this.#store(copy, (text) => replaceAssetNames(text, (index) => names.get(index) ?? 'data:,'));
      return copy;
    } finally {
      await copier.dispose();
    }
  }

  /** Asks again for as long as the page wants a sheet that can be given to it, since that may import another. */
  async #ask(copier: JSHandle<Copier>, marks?: JSHandle<Marks>): Promise<CopyAnswer> {
    const { hide, mask } = this.concealed;
    const request = { hide, mask, marks, texts: this.#texts, traits: this.#traits };
    const answer: CopyAnswer = JSON.parse(
      await copier.evaluate((own, given) => own.copyPage(given), request),
    );
    let isMore = false;
    for (const address of answer.wanted) {
      const file = await this.#loaded.get(address);
      if (file?.type !== 'text/css' && file?.type !== 'image/svg+xml') continue;
      this.#texts[address] = new TextDecoder().decode(file.bytes);
      isMore = true;
    }
    if (isMore) return this.#ask(copier, marks);
    this.#traits = answer.traits;
    return answer;
  }

  /** What stands for a file in the stored copy. */
  async #keepFile({ address, kind }: NamedFile, copier: JSHandle<Copier>): Promise<string> {
    const file = await this.#loaded.get(address);
    if (kind === 'font') {
      // A face lists several files, of which the browser loads one.
      const isFont = file && FONT_SIGNATURES.includes(file.bytes.toString('latin1', 0, 4));
      return isFont
        ? assetName(this.#keyOf(`data:font/woff2;base64,${file.bytes.toString('base64')}`))
        : 'data:,';
    }
    const picture = file && (await this.#clean(file, copier));
    if (picture) return assetName(this.#keyOf(picture));
    this.warnings.add(`A picture${sourceOf(address)} could not be kept.`);
    return 'data:,';
  }

  async #clean({ bytes, type }: LoadedFile, copier: JSHandle<Copier>): Promise<string | undefined> {
    const checksum = createHash('sha256').update(bytes).digest('hex');
    const cleanWith = (own: JSHandle<Copier>): Promise<string | undefined> =>
      own.evaluate((it, [base64, kind]) => it.cleanPicture(base64, kind), [
        bytes.toString('base64'),
        type,
      ] as const);
    if (!this.#pictures.has(checksum)) {
      let picture = await cleanWith(copier);
      // A page that requires Trusted Types will not parse an SVG.
      if (!picture && type === 'image/svg+xml') picture = await this.#inBlankPage(cleanWith);
      this.#pictures.set(checksum, picture);
    }
    return this.#pictures.get(checksum);
  }

  async #inBlankPage<Result>(
    use: (copier: JSHandle<Copier>) => Promise<Result>,
  ): Promise<Result | undefined> {
    const page = await this.context.browser()?.newPage();
    try {
      return page && (await use(await this.#copierIn(page)));
    } finally {
      await page?.close();
    }
  }

  async #copierIn(page: Page): Promise<JSHandle<Copier>> {
    return page.evaluateHandle<Copier>(`(() => {${await this.script()};return copier})()`);
  }

  #keyOf(asset: string): string {
    const key = this.#keys.get(asset) ?? this.#keys.size.toString(36);
    this.#keys.set(asset, key);
    this.assets[key] = asset;
    return key;
  }

  /** Moves a copy's rules to the table, and has it name files by their keys. */
  #store(copy: PageCopy, rename: (text: string) => string): void {
    const keysOf = (rules: string[]): string[] => rules.map((rule) => this.#keyOf(rename(rule)));
    const visit = (node: CopiedNode): void => {
      if (typeof node === 'string') return;
      const { attributes = {}, children = [], shadow, frame } = node;
      for (const name of FILE_ATTRIBUTES) if (attributes[name]) attributes[name] = rename(attributes[name]);
      if (shadow) shadow.rules = keysOf(shadow.rules);
      if (frame) this.#store(frame, rename);
      for (const child of [...children, ...(shadow?.children ?? [])]) visit(child);
    };
    copy.rules = keysOf(copy.rules);
    visit(copy.root);
  }
}
