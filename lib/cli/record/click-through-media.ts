import type { Page } from 'playwright-core';
import { withoutSecrets } from '../../shared/address-secrets.js';
import type { StepLook } from '../../viewer/types.js';
import { PATIENCE } from '../browser/call.js';
import { reasonOf } from '../failure.js';

async function fetchAsData(page: Page, address: string): Promise<string> {
  const response = await page.request.get(address, { timeout: PATIENCE });
  if (!response.ok()) throw new Error(`it answers with status ${response.status()}`);
  const [type] = /^(image|video)\/[\w.+-]+/.exec(response.headers()['content-type'] ?? '') ?? [];
  if (!type) throw new Error('it is not served as a picture or a video');
  return `data:${type};base64,${(await response.body()).toString('base64')}`;
}

/** A step's look with its picture or video inside it. One that cannot be had is left out, with a warning. */
export async function withOwnMedia(
  { media, ...look }: StepLook,
  page: Page,
  onWarning: (warning: string) => void,
): Promise<StepLook> {
  if (!media) return look;
  if (/^data:/i.test(media.src)) return { ...look, media };
  const address = new URL(media.src, await page.evaluate(() => document.baseURI)).href;
  try {
    return { ...look, media: { ...media, src: await fetchAsData(page, address) } };
  } catch (thrown) {
    onWarning(`A label's picture is left out. ${withoutSecrets(address)}: ${reasonOf(thrown)}.`);
    return look;
  }
}
