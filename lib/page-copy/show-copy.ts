import { FILE_ATTRIBUTES, replaceAssetNames } from './asset-names.js';
import { type Assets, type CopiedElement, type CopiedNode, MARK, type PageCopy } from './types.js';

const NAMESPACES: Record<string, string> = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

type Built = [Element, CopiedElement][];

/**
 * Puts a copy in a frame that is in a document, has no `src` or `srcdoc`, and has `sandbox="allow-same-origin"`.
 * The elements are there at once, and the promise waits for their fonts and pictures. Listeners on the frame's
 * document and window are lost. The page's policy must allow `data:` pictures and fonts.
 */
export async function showCopy(frame: HTMLIFrameElement, copy: PageCopy, assets: Assets): Promise<void> {
  // A frame is see-through where a window is white.
  Object.assign(frame.style, { colorScheme: 'light', backgroundColor: 'white' });
  await fill(frame, copy, assets);
}

async function fill(frame: HTMLIFrameElement, copy: PageCopy, assets: Assets): Promise<void> {
  const page = frame.contentDocument;
  if (!page) throw new Error('A copy needs a frame of the same origin that is in a document.');
  page.open();
  page.write(copy.quirks ? '<html>' : '<!doctype html>');
  page.close();

  const built: Built = [];
  page.adoptedStyleSheets = [sheetOf(page, copy.rules, assets)];
  page.documentElement.replaceWith(build(page, copy.root, assets, built));
  openLayers(built);
  const frames = built.map(
    ([element, { frame: inner }]) => inner && fill(element as HTMLIFrameElement, inner, assets),
  );
  scroll(built);
  const pictures = built.map(([element]) => (element as Partial<HTMLImageElement>).decode?.());
  await Promise.allSettled([...frames, ...pictures, page.fonts.ready]);
  // Fonts and pictures change how far there is to scroll.
  scroll(built);
}

/** The elements of a shown copy that have a mark, in its shadow roots and frames too. */
export function findMarked(root: Document | ShadowRoot, mark: string): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
    const isMarked = element.getAttribute(MARK)?.split(' ').includes(mark);
    return [...(isMarked ? [element] : []), ...(inner ? findMarked(inner, mark) : [])];
  });
}

const withFiles = (text: string, assets: Assets): string =>
  replaceAssetNames(text, (key) => assets[key] ?? 'data:,');

/** Adopted, because one more `style` element would change what `:first-child` matches. */
function sheetOf(page: Document, rules: string[], assets: Assets): CSSStyleSheet {
  const sheet = new (page.defaultView as typeof window).CSSStyleSheet();
  sheet.replaceSync(withFiles(rules.map((key) => assets[key]).join('\n'), assets));
  return sheet;
}

function build(page: Document, node: CopiedNode, assets: Assets, built: Built): Node {
  if (typeof node === 'string') return page.createTextNode(node);
  const [name = '', space = 'html'] = node.tag.split(':').reverse();
  const element = page.createElementNS(NAMESPACES[space] ?? null, name) as HTMLElement;
  built.push([element, node]);
  for (const [attribute, text] of Object.entries(node.attributes ?? {})) {
    const value = FILE_ATTRIBUTES.includes(attribute) ? withFiles(text, assets) : text;
    if (attribute === 'style') element.style.cssText = value;
    else element.setAttribute(attribute, value);
  }
  if (node.indeterminate) (element as HTMLInputElement).indeterminate = true;
  if (node.shadow) {
    const root = element.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheetOf(page, node.shadow.rules, assets)];
    for (const child of node.shadow.children) root.append(build(page, child, assets, built));
  }
  for (const child of node.children ?? []) element.append(build(page, child, assets, built));
  return element;
}

function openLayers(built: Built): void {
  for (const kind of ['covered-modal', 'modal']) {
    for (const [element, { layer }] of built) if (layer === kind) openModal(element as HTMLDialogElement);
  }
  for (const [element, { layer }] of built) if (layer === 'popover') (element as HTMLElement).showPopover();
}

/** A dialog takes focus as it opens, even from the page that embeds the demo, unless it is not drawn. */
function openModal(dialog: HTMLDialogElement): void {
  const { cssText } = dialog.style;
  dialog.style.setProperty('display', 'none', 'important');
  dialog.showModal();
  dialog.style.cssText = cssText;
}

function scroll(built: Built): void {
  for (const [element, { scroll: [left, top] = [] }] of built) {
    if (left !== undefined) element.scrollTo({ left, top, behavior: 'instant' });
  }
}
