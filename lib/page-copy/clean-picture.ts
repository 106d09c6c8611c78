// A picture's file holds more than is seen: where a photo was taken, or a drawing's comments, scripts and links.
import { isAllowed, isDrawing, SVG } from './elements/allowed.js';
import { parseSvg } from './elements/drawings.js';
import { NO_FILE, replaceAddresses } from './styles/values.js';

const SVG_TYPE = 'image/svg+xml';
const LOSSY = /jpeg|webp|avif/;

/** As a picture, an SVG can load nothing but what it holds. */
const keepInner = (address: string): string => (/^(#|data:(?!image\/svg))/.test(address) ? address : NO_FILE);

function cleanDrawing(element: Element): void {
  for (const attribute of [...element.attributes]) {
    const { name, localName, value } = attribute;
    if (localName === 'href') attribute.value = keepInner(value);
    else if (isAllowed(element, name) || ['id', 'class', 'style'].includes(name)) {
      attribute.value = replaceAddresses(value, keepInner);
    } else element.removeAttributeNode(attribute);
  }
  for (const node of [...element.childNodes]) {
    const child = node as SVGElement;
    if (child.localName === 'style' && child.namespaceURI === SVG) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(child.textContent ?? '');
      const style = element.ownerDocument.createElementNS(SVG, 'style');
      style.append(replaceAddresses([...sheet.cssRules].map(({ cssText }) => cssText).join(''), keepInner));
      child.replaceWith(style);
    } else if (isDrawing(child)) {
      if (child.style.display === 'none' || child.getAttribute('display') === 'none') child.remove();
      else cleanDrawing(child);
    } else if (node.nodeType !== Node.TEXT_NODE || !element.closest('text')) node.remove();
  }
}

function cleanSvg(text: string): string | undefined {
  const root = parseSvg(text)?.documentElement;
  if (!root || !isDrawing(root)) return undefined;
  cleanDrawing(root);
  return new XMLSerializer().serializeToString(root);
}

/** A picture with only its pixels or shapes, as a `data:` address. Nothing, if the file is not a picture. */
export async function cleanPicture(base64: string, type: string): Promise<string | undefined> {
  const file = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], { type });
  if (type === SVG_TYPE) {
    const svg = cleanSvg(await file.text());
    return svg && `data:${SVG_TYPE},${encodeURIComponent(svg)}`;
  }
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  if (!bitmap) return undefined;
  const { width, height } = bitmap;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
  bitmap.close();
  // At 1, WebP loses nothing.
  return canvas.toDataURL('image/webp', LOSSY.test(type) ? 0.9 : 1);
}
