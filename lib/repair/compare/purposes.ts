// A redesign may change every word in a sidebar or a table, which is then still known by its purpose.
import { memoize } from '../../shared/memoize.js';
import type { Description } from '../types.js';
import { isPressed } from './labels.js';

/** An app has one of each of these. */
const ONE_PER_APP = [
  'logo',
  'menu button',
  'account menu',
  'top bar',
  'sidebar',
  'main menu',
  'breadcrumb',
] as const;

/** An app may have many charts and tables. Their contents are data, so only a heading tells one from another. */
type Display = 'chart' | 'rows';

export type Purpose = (typeof ONE_PER_APP)[number] | Display;

export const isOnePerApp = (purpose: Purpose | undefined): boolean =>
  ONE_PER_APP.some((one) => one === purpose);

/** In pixels: how far down the top of an app reaches, and the least size of what is more than a control. */
const TOP = 130;
const LEAST_WIDTH = 120;
const LEAST_HEIGHT = 100;
/** A sidebar is narrower than this, and a top bar is wider. */
const COLUMN = 400;

const CLUES = {
  logo: /logo(?! ?(ut|ff|n))|brand|site.?(title|name)/,
  'menu button':
    /(side.?bar|side.?nav|menu|nav|drawer).?toggle|toggle.?(side|menu|nav)|burger|pushmenu|open menu|\b(fa-bars|bi-list)\b/,
  account: /user|account|avatar|profile|\bimg\b/,
  opener: /dropdown|menu|avatar/,
  language: /lang|locale|flag|country/,
  bar: /\b(nav|header)\b|navbar|top.?(bar|nav)|app.?bar/,
  side: /side.?(bar|nav|menu)|drawer|\baside\b/,
  menu: /\b(nav|menu)\b/,
  chart: /chart|graph\b|plot|canvas/,
  rows: /^(table|ul|ol) |\btable\b|\blist\b|messages|legend/,
};

const cluesIn = memoize((words) => {
  const text = words.toLowerCase().replaceAll('_', '-');
  return new Set(Object.entries(CLUES).flatMap(([clue, pattern]) => (pattern.test(text) ? clue : [])));
});

function purposeOfControl(description: Description): Purpose | undefined {
  const { tag, id, testId, classes, action, name, icons, holds, box } = description;
  const [left = 0, top = 0] = box;
  if (top > TOP / 2) return;
  const clues = cluesIn([tag, id, testId, classes, action, name, icons, holds].join(' '));
  if (clues.has('logo')) return 'logo';
  if (clues.has('menu button')) return 'menu button';
  if (left > COLUMN && clues.has('account') && clues.has('opener') && !clues.has('language'))
    return 'account menu';
}

/** What an element is for, where its names in code and its shape agree on that. */
export function purposeOf(description: Description): Purpose | undefined {
  const { tag, id, testId, classes, holds = '', box } = description;
  const [left = 0, top = 0, width = 0, height = 0] = box;
  if (!width || !height) return;
  if (isPressed(description)) return purposeOfControl(description);
  if (/(^| )breadcrumbs?( |$)/.test(classes ?? '')) return 'breadcrumb';
  if (top > TOP && (width < LEAST_WIDTH || height < LEAST_HEIGHT)) return;
  const clues = cluesIn([tag, id, testId, classes].join(' '));
  const isMenu = clues.has('menu') && /\ba\b/.test(holds);
  if (height < LEAST_HEIGHT) {
    if (width < COLUMN) return clues.has('logo') ? 'logo' : undefined;
    if (isMenu && tag === 'ul' && left < COLUMN) return 'main menu';
    return clues.has('bar') && top < height / 2 ? 'top bar' : undefined;
  }
  if (width < LEAST_WIDTH) return;
  const isColumn = width < COLUMN && left < width / 4 && height > width;
  if (isColumn && clues.has('side') && top < TOP / 2 && !isMenu) return 'sidebar';
  if (isColumn && isMenu && top < TOP * 2) return 'main menu';
  if (clues.has('chart') || holds === 'canvas') return 'chart';
  return clues.has('rows') ? 'rows' : undefined;
}
