import type { ConcealFlags } from './conceal.js';
import type { PlayFlags } from './play.js';

export interface RecordFlags extends PlayFlags, ConcealFlags {
  out: string;
  fps?: number;
  zoom?: boolean;
  title?: string;
}
