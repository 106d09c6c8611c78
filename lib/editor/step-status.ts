// How each step stands to the page that the author is on.
import { withoutSecrets } from '../shared/address-secrets.js';
import { findTarget } from '../target/find/find.js';
import { isOnPageOf } from '../tour/address.js';
import type { TourStep } from '../tour/types.js';

export interface StepStatus {
  /** The step names another page. */
  isElsewhere: boolean;
  element: Element | undefined;
  /** It has a target, which this page lacks. */
  isMissing: boolean;
  /** It is missing only until the step's `prepare` has run. */
  isShut: boolean;
}

export function statusOf(step: TourStep, base: string, known: Element | undefined): StepStatus {
  const isElsewhere = !isOnPageOf(step, base);
  const element = step.target && !isElsewhere ? findTarget(step.target, known) : undefined;
  const isMissing = !!step.target && !element;
  return { isElsewhere, element, isMissing, isShut: isMissing && !isElsewhere && !!step.prepare };
}

/** A hash is a route, unless it is a place to scroll to or a list of settings. */
function isRoute(hash: string): boolean {
  const name = hash.slice(1);
  if (/^!?\//.test(name)) return true;
  const isPlace =
    !name || name === 'top' || document.querySelector(':target') || document.getElementById(name);
  return !isPlace && !/^[^/?]*=/.test(name);
}

/** This page as a step's `url`: with no secrets, and with its hash only where that is a route. */
export function addressOfPage(base: string): string {
  const url = new URL(withoutSecrets(location.href));
  const hash = isRoute(url.hash) ? url.hash : '';
  return (url.origin === new URL(base).origin ? '' : url.origin) + url.pathname + url.search + hash;
}
