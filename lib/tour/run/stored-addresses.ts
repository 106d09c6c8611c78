// How much of an address is stored with a tour's progress.
import { withoutSecrets } from '../../shared/address-secrets.js';
import { isAt, toAddress } from '../address.js';

/** A page's address without its secrets. None where a secret is part of its path or route, since the rest leads elsewhere. */
export function pageToStore(address: string): string | undefined {
  const [whole, clean] = [address, withoutSecrets(address)].map((text) => toAddress(text, text));
  return whole && clean && isAt(clean, whole) ? clean.href : undefined;
}

/** The shortest beginning of `base` against which all of `urls` mean the same. None if they are all whole addresses. */
export function baseToStore(base: string, urls: string[]): string | undefined {
  const relative = [...new Set(urls)].filter((url) => !toAddress(url, url));
  const page = relative.length ? toAddress(base, base) : undefined;
  if (!page) return;
  const { origin, pathname, search } = page;
  const enough = ['/', pathname.replace(/[^/]*$/, ''), pathname, pathname + search]
    .map((path) => origin + path)
    .find((part) => relative.every((url) => toAddress(url, part)?.href === toAddress(url, base)?.href));
  return pageToStore(enough ?? origin + pathname + search);
}
