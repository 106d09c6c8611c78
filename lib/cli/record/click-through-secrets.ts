import type { CopiedNode, PageCopy } from '../../page-copy/types.js';
import type { PlayedStep } from '../../viewer/types.js';
import type { Secrecy } from '../in-page/protocol.js';

/** A shorter text turns up in other words by chance. */
const SHORTEST_ECHO = 4;

/** The attributes whose values a person reads or hears. */
const WORDED = /^(value|title|alt|label|placeholder|aria-.*|data-(?!footlight).*)$/;

const masked = (text: string): string => '•'.repeat([...text].length);

/** What the actions have typed into password fields and masked fields. */
export class TypedSecrets {
  readonly #known = new Map<string, Secrecy>();
  /** The app or a label has shown one of them. */
  wasEchoed = false;

  readonly note = (text: string, secrecy: Secrecy): void => {
    if (this.#known.get(text) !== 'password') this.#known.set(text, secrecy);
  };

  /** Takes them out of the actions, and out of every label and copy, which may repeat what was typed. */
  removeFrom(steps: PlayedStep[]): void {
    for (const { look, moment, actions } of steps) {
      for (const part of ['title', 'body'] as const) if (look[part]) look[part] = this.#mask(look[part]);
      if (look.media) look.media.alt = this.#mask(look.media.alt);
      this.#maskCopy(moment.copy);
      for (const action of actions) {
        this.#maskCopy(action.after.copy);
        if (!action.text) continue;
        const secrecy = this.#known.get(action.text);
        if (secrecy)
          action.text = secrecy === 'masked' && action.do === 'type' ? masked(action.text) : undefined;
        else if (action.do === 'type') action.text = this.#mask(action.text);
      }
    }
  }

  #mask(text: string): string {
    const longestFirst = [...this.#known.keys()]
      .map((secret) => secret.trim())
      .filter(({ length }) => length >= SHORTEST_ECHO)
      .sort((one, other) => other.length - one.length);
    const result = longestFirst.reduce((rest, secret) => rest.replaceAll(secret, masked), text);
    this.wasEchoed ||= result !== text;
    return result;
  }

  #maskCopy({ root }: PageCopy): void {
    if (this.#known.size) this.#maskNode(root);
  }

  readonly #maskNode = (node: CopiedNode): CopiedNode => {
    if (typeof node === 'string') return this.#mask(node);
    const { attributes = {}, shadow, frame } = node;
    for (const [name, value] of Object.entries(attributes))
      if (WORDED.test(name)) attributes[name] = this.#mask(value);
    for (const parent of [node, shadow])
      if (parent?.children) parent.children = parent.children.map(this.#maskNode);
    if (frame) this.#maskCopy(frame);
    return node;
  };
}
