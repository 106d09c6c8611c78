import { assetName } from './asset-names.js';
import type { CopyRequest, NamedFile } from './protocol.js';
import { sourceOf } from './sources.js';

export interface CopyOptions extends CopyRequest {
  /** Whether Footlight put a sheet in the page. */
  isOwnSheet(sheet: CSSStyleSheet): boolean;
}

/** What the parts of one copy share, across its frames. */
export class Job {
  readonly files: NamedFile[] = [];
  readonly wanted = new Set<string>();
  readonly warnings = new Set<string>();
  readonly traits: Map<string, number>;

  constructor(readonly options: CopyOptions) {
    this.traits = new Map(options.traits.map((trait, number) => [trait, number]));
  }

  /** What stands for a file in the copy. */
  nameFile(address: string, kind: NamedFile['kind'] = 'picture'): string {
    const known = this.files.findIndex((file) => file.address === address);
    return assetName(known < 0 ? this.files.push({ address, kind }) - 1 : known);
  }

  /** The text of a file that the page loaded. */
  textAt(address: string, what: string): string | undefined {
    const text = this.options.texts[address];
    if (text !== undefined) return text;
    this.wanted.add(address);
    this.warn(`${what}${sourceOf(address)}`);
    return undefined;
  }

  numberOf(trait: string): number {
    const number = this.traits.get(trait) ?? this.traits.size;
    this.traits.set(trait, number);
    return number;
  }

  warn(what: string, instead = ''): void {
    this.warnings.add(`${what} could not be kept. ${instead}`.trim());
  }
}
