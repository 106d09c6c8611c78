import type { BrowserContext, Request, Response } from 'playwright-core';

export interface LoadedFile {
  type: string;
  bytes: Buffer;
}

/** A sprite that `use` names is loaded as "other" by some versions of Chrome. */
const KINDS = ['stylesheet', 'image', 'font', 'other'];

/** A file that is still on its way after this long is given up, so that it cannot hold up a recording. */
const PATIENCE_MS = 10_000;

const withoutFragment = (address: string): string => address.split('#')[0] as string;

/** Keeps the styles, pictures and fonts that a browser loads. Nothing is ever fetched or read from a disk for a copy. */
export class LoadedFiles {
  readonly #files = new Map<string, Promise<LoadedFile | undefined>>();

  constructor(context: BrowserContext) {
    context.on('response', (response) => this.#keep(response));
  }

  async get(address: string): Promise<LoadedFile | undefined> {
    if (address.startsWith('data:')) return decode(address);
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS, undefined).unref());
    return Promise.race([this.#files.get(withoutFragment(address)), late]);
  }

  #keep(response: Response): void {
    const status = response.status();
    if (!KINDS.includes(response.request().resourceType()) || (status >= 300 && status !== 304)) return;
    const type = response.headers()['content-type']?.split(';')[0]?.trim().toLowerCase() ?? '';
    // At once, because the browser forgets a body when the page is left.
    const file = response.body().then(
      (bytes) => (bytes.length ? { type, bytes } : undefined),
      () => undefined,
    );
    for (let request: Request | null = response.request(); request; request = request.redirectedFrom()) {
      const address = withoutFragment(request.url());
      const earlier = this.#files.get(address);
      this.#files.set(
        address,
        file.then((loaded) => loaded ?? earlier),
      );
    }
  }
}

/** For a `data:` address, `fetch` only decodes. */
async function decode(address: string): Promise<LoadedFile | undefined> {
  try {
    const blob = await (await fetch(address)).blob();
    return { type: blob.type.split(';')[0] as string, bytes: Buffer.from(await blob.arrayBuffer()) };
  } catch {
    return undefined;
  }
}
