import type { Page } from 'playwright-core';
import type { TourStep } from '../../tour/types.js';
import { load, openApp } from '../browser/browser.js';
import { goToStep, isAddress } from './step-page.js';

/** Where a tour begins: on the route of its entry if that is an address, and else at `--url`. */
export const firstAddress = (url: string, route: string | undefined): URL =>
  new URL(route && isAddress(route) ? route : url, url);

/** Opens the page that a tour begins on, and returns why not if it could not. It throws if the app does not answer at all. */
export async function openFirstPage(
  page: Page,
  url: string,
  route: string | undefined,
  first: TourStep,
): Promise<string | undefined> {
  if (route && isAddress(route)) {
    const reason = await load(page, firstAddress(url, route).href);
    if (reason) await openApp(page, url);
    return reason;
  }
  await openApp(page, url);
  const reason = route && !first.url && (await goToStep(page, { address: undefined, route }, first, false));
  if (!reason) return undefined;
  return `${reason}. That is a pattern, which cannot be opened: give the first step that "route" and a "url" that fits it, or give such a page as --url`;
}
