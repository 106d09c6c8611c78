// What a step is given as it is made: its page, and an id that analytics can go on naming it by.
import { isMailAddressIn } from '../selectors/data/content.js';
import { toList } from '../target/find/list.js';
import type { FileStep } from './draft.js';
import { addressOfPage } from './step-status.js';

const MOST_ID_WORDS = 4;
const LONGEST_ID = 40;

/** A number, a UUID or other long hexadecimal, a key such as `ORD-1042`, `42-blue-chair` or `cus_9s6XKzkNRiz8`. */
const RECORD_IDS = [
  /^\d+$/,
  /^(?=.*\d)[\da-f-]{8,}$/i,
  /^[a-z]{1,10}[-_]?\d{3,}$/i,
  /^\d{2,}-/,
  /(?:^|[-_])(?=[a-z]*\d+[a-z]+\d|(?=[a-z]*\d)[a-z\d]{12})[a-z\d]{8,}$/i,
];

const holdsMailAddress = (address: string): boolean => isMailAddressIn(address.replaceAll('%40', '@'));

const isRecordId = (segment: string): boolean =>
  holdsMailAddress(segment) || RECORD_IDS.some((id) => id.test(segment.replace(/\.html?$/, '')));

/** The pattern that fits an address for any record, such as `/#/orders/:id`. None if the address names no record. */
export function routeOf(address: string): string | undefined {
  const paths = address
    .replace(/^https?:\/\/[^/]*/, '')
    .split('#', 2)
    .map((part) => part.replace(/\?.*/s, ''))
    .join('#');
  const route = paths.replace(/(?<=\/)[^/#]+/g, (segment) => (isRecordId(segment) ? ':id' : segment));
  return route === paths ? undefined : route;
}

export interface StepPage {
  url?: string | undefined;
  route?: string | undefined;
}

/**
 * The page of a step that is made here. A record's page is a `route`, so that any record will do. A route is never gone
 * to, so this record stays as the `url` for a person who is on none, unless the step before `leadsHere`.
 */
export function pageOfNewStep(base: string, leadsHere = false): StepPage {
  const url = addressOfPage(base);
  const route = routeOf(url);
  if (!route) return { url };
  return leadsHere || holdsMailAddress(url) ? { route } : { url, route };
}

/** What a selector calls its element. One that goes by position calls it nothing. */
function nameIn(selector: string): string | undefined {
  const own = selector.split('>>>').at(-1)?.trim() ?? '';
  const [, words] = /^(?:text|aria)\/([^[]+)/.exec(own) ?? [];
  if (words || /:nth-|^xpath\//.test(own)) return words;
  const [, ...names] = [...own.matchAll(/\[(?!role=|type=)[\w-]+\W?="([^"]+)"\]|[#.]([\w-]+)/g)].at(-1) ?? [];
  return names.find(Boolean);
}

const toId = (name = ''): string =>
  (
    name
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu) ?? []
  )
    .slice(0, MOST_ID_WORDS)
    .join('-')
    .slice(0, LONGEST_ID);

/**
 * An id that none of `steps` has. It is made of the target's selectors, which hold nobody's data, and is never made
 * again: a new title or target leaves it as it is.
 */
export function idOfNewStep(target: FileStep['target'], steps: readonly Pick<FileStep, 'id'>[]): string {
  const selectors = toList(target) as readonly string[];
  const plain = selectors.length ? 'step' : steps.length ? 'note' : 'welcome';
  const name = selectors.map((selector) => toId(nameIn(selector))).find(Boolean) ?? plain;
  const taken = new Set(steps.map(({ id }) => id));
  let id = name;
  for (let count = 2; taken.has(id); count++) id = `${name}-${count}`;
  return id;
}
