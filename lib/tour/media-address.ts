import { toAddress } from './address-syntax.js';

/** Whether an address may be that of a picture or a video: http(s), relative, or one that holds the data itself. */
export const isMediaAddress = (src: string): boolean =>
  /^(blob:|data:(image|video)\/)/i.test(src) || (!!src && !!toAddress(src, 'http://x'));
