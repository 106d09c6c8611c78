import { quote, toError, usageError } from '../../shared/errors.js';
import type { OnboardingOptions } from '../types.js';
import { asOptions } from './as-options.js';
import { isEveryday } from './everyday.js';
import { readPlainJson } from './plain-json.js';

async function download(address: string | URL): Promise<[Response, ArrayBuffer]> {
  try {
    const response = await fetch(address);
    return [response, await response.arrayBuffer()];
  } catch (cause) {
    const message = `the onboarding file ${quote(`${address}`)} did not load: ${toError(cause).message}`;
    throw Object.assign(usageError(message), { cause });
  }
}

/**
 * Fetches an onboarding file, and gives the options for `createOnboarding`. Its texts keep all their languages.
 * @throws {TourFileError} with every fault and its place.
 */
export async function loadOnboarding(
  address: string | URL,
  { locale }: Pick<OnboardingOptions, 'locale'> = {},
): Promise<OnboardingOptions> {
  const [response, bytes] = await download(address);
  // A response that a script has made has no address.
  const base = response.url || new URL(address, globalThis.document?.baseURI).href;
  const value = response.ok && readPlainJson(bytes);
  const options = isEveryday(value)
    ? asOptions(value, base)
    : (await import('./full.js')).readResponse(response, bytes, base);
  return locale ? { ...options, locale } : options;
}
