import type { Box } from '../../target/measure/box.js';

/** Text, or an element of the few kinds that a step's Markdown can make. */
export type Rich =
  string | { tag: string; href?: string | undefined; start?: number | undefined; children: Rich[] };

export interface Named {
  role: string;
  /** Empty if it has none that may be published. */
  name: string;
}

export interface DescribedStep {
  title: string;
  body: Rich[];
  target: Named | undefined;
  /** Around what is lit and the label. */
  scene: Box | undefined;
  /** The page's. */
  language: string;
}

export interface DescribedAction {
  do: 'click' | 'doubleClick' | 'hover' | 'type' | 'select' | 'press';
  target?: Named;
  /** The text, the option or the key. */
  entered?: string;
  /** It goes into a password field or a masked one. */
  isSecret?: boolean;
}
