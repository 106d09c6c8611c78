// Builds a copy from nothing, and adds only what is allowed. No node of the page is cloned.
import { isMatch, isOwnElement } from '../../dom/tree.js';
import { Draft, type Entry, pin, type Root } from '../draft.js';
import type { Job } from '../job.js';
import { isPassword } from '../password.js';
import { sourceOf } from '../sources.js';
import { copyStyles } from '../styles/copy-styles.js';
import { type CopiedElement, type CopiedNode, MARK, type PageCopy } from '../types.js';
import { isDrawing, MATH, SVG } from './allowed.js';
import { Drawings, dropUnusedDefinitions, isDefinition } from './drawings.js';
import { copyField } from './fields.js';
import { pinAnimations, pinLooks, pinSize } from './looks.js';
import { copyPicture, GREY, STILLS, WAS } from './pictures.js';
import { type Sight, Sights } from './sight.js';
import { copyText } from './text.js';

/** Not even the names of these are kept. */
const MACHINERY = 'script,noscript,style,link,meta,base,title,template,source,track,param,frameset,frame';
const GAP = 'fl-gap';

const isForeign = (element: Element): boolean =>
  element.namespaceURI === SVG && !isDrawing(element) && element.localName !== 'foreignObject';

function tagOf(element: Element): string {
  // Pasted text brings tags such as `o:p`, which the browser draws as it does any that it does not know.
  if (element.matches(MACHINERY) || isForeign(element) || !/^[a-z][\w.-]*$/i.test(element.localName))
    return GAP;
  const space = { [SVG]: 'svg:', [MATH]: 'math:' }[element.namespaceURI ?? ''] ?? '';
  return space + element.localName;
}

/** The backdrop of the dialog on top takes every click. */
const isTopmost = (modal: Element): boolean =>
  modal.contains((modal.getRootNode() as Root).elementFromPoint(0, 0));

/** An empty place must take the same slot as its element, and an unseen slot must not become the default one. */
function slottingOf(element: Element): Record<string, string> {
  const { slot, assignedSlot, localName, name } = element as HTMLSlotElement;
  return { ...(slot && { slot: assignedSlot ? slot : GAP }), ...(localName === 'slot' && name && { name }) };
}

function add(copy: CopiedElement, { attributes, ...rest }: Partial<CopiedElement>): void {
  Object.assign(copy, rest);
  if (attributes) copy.attributes = { ...copy.attributes, ...attributes };
}

class Walk {
  readonly #sights: Sights;
  readonly #drawings: Drawings;

  constructor(readonly draft: Draft) {
    this.#sights = new Sights(draft.page, draft.job.options);
    this.#drawings = new Drawings(draft);
  }

  element(element: Element, root: Root): CopiedElement {
    if (isDefinition(element)) return this.#drawings.define(element, root);
    const isMachinery = element.matches(MACHINERY) || isForeign(element);
    const sight = isMachinery ? undefined : this.#sights.of(element);
    const copy: CopiedElement = { tag: tagOf(element) };
    const entry: Entry = { copy, sight, pins: {} };
    this.draft.entries.set(element, entry);
    if (!sight) {
      copy.attributes = slottingOf(element);
      return copy;
    }
    copy.attributes = this.#drawings.attributesOf(element);
    pinLooks(element, entry, sight, this.draft);
    this.#state(element, copy, sight);
    this.#contents(element, entry, sight, root);
    return copy;
  }

  #state(element: Element, copy: CopiedElement, sight: Sight): void {
    const { scrollLeft, scrollTop } = element;
    // How far a field has scrolled tells how long a password is.
    const isTelling = element.localName === 'input' && (sight.isMasked || isPassword(element));
    if ((scrollLeft || scrollTop) && !isTelling) copy.scroll = [scrollLeft, scrollTop];
    // Any other kind of popover would close when the next one opens.
    if (element.hasAttribute('popover')) add(copy, { attributes: { popover: 'manual' } });
    if (element.matches('dialog:modal')) copy.layer = isTopmost(element) ? 'modal' : 'covered-modal';
    else if (isMatch(element, ':popover-open')) copy.layer = 'popover';
    else if (element.matches('dialog[open]')) add(copy, { attributes: { open: '' } });
  }

  #contents(element: Element, entry: Entry, sight: Sight, root: Root): void {
    const { copy } = entry;
    const { localName, shadowRoot } = element;
    const field = copyField(element, sight, this.#sights);
    const isStill = STILLS.includes(localName);
    const isPicture = isStill || element.matches('img,input[type=image]');
    const isMaskedDrawing = localName === 'svg' && sight.isMasked;
    if (field || isPicture || isMaskedDrawing || localName === 'iframe') pinSize(entry, sight);

    if (field) add(copy, field);
    if (isStill) add(copy, { tag: 'img', attributes: { [WAS]: localName } });
    if (isPicture) add(copy, { attributes: copyPicture(element, sight, this.draft.job) });
    if (localName === 'video') pin(entry, { 'object-fit': sight.style.objectFit });
    if (field || isPicture) return;

    if (localName === 'iframe') this.#frame(element as HTMLIFrameElement, entry, sight);
    else if (isMaskedDrawing) pin(entry, { background: GREY });
    else copy.children = this.#children(element, root);

    if (element.namespaceURI === SVG) {
      if (sight.isSeen && !sight.isMasked) this.#drawings.follow(element, copy, root);
      if (sight.isMasked && copy.attributes) for (const name of ['d', 'points']) delete copy.attributes[name];
    }
    if (shadowRoot) {
      copy.shadow = { children: this.#children(shadowRoot, shadowRoot), rules: [] };
      this.draft.roots.set(shadowRoot, copy.shadow.rules);
      if (shadowRoot.slotAssignment === 'manual') this.#nameSlots(shadowRoot);
    }
  }

  /** What a script has assigned to a slot is assigned by name in the copy. */
  #nameSlots(root: ShadowRoot): void {
    const name = (element: Element, attributes: Record<string, string>): void => {
      const copy = this.draft.entries.get(element)?.copy;
      if (copy) add(copy, { attributes });
    };
    root.querySelectorAll('slot').forEach((slot, index) => {
      const holdsText = slot.assignedNodes().length > slot.assignedElements().length;
      const slotName = holdsText ? '' : `fl-${index}`;
      name(slot, { name: slotName });
      for (const element of slot.assignedElements()) name(element, { slot: slotName });
    });
  }

  #frame(frame: HTMLIFrameElement, entry: Entry, { isSeen, isMasked }: Sight): void {
    if (!isSeen || frame.clientWidth <= 1 || frame.clientHeight <= 1) return;
    const inner = frame.contentDocument;
    if (inner?.documentElement && !isMasked) {
      entry.copy.frame = copyDocument(inner, this.draft.job);
      return;
    }
    pin(entry, { background: GREY });
    if (!isMasked) this.draft.job.warn(`A frame${sourceOf(frame.src)}`, 'A grey box is in its place.');
  }

  #children(parent: Element | ShadowRoot, root: Root): CopiedNode[] {
    // A component that imitates slots overrides `childNodes`.
    const nodes: Node[] = [...Reflect.get(Node.prototype, 'childNodes', parent)];
    return nodes.flatMap((node): CopiedNode | [] => {
      if (node.nodeType === Node.TEXT_NODE) return copyText(node as Text, this.#sights) || [];
      if (node.nodeType !== Node.ELEMENT_NODE || isOwnElement(node as Element)) return [];
      return this.element(node as Element, root);
    });
  }
}

function addMarks({ job, entries }: Draft): void {
  for (const [mark, elements] of Object.entries(job.options.marks ?? {})) {
    for (const element of elements) {
      const copy = entries.get(element)?.copy;
      if (copy) add(copy, { attributes: { [MARK]: `${copy.attributes?.[MARK] ?? ''} ${mark}`.trim() } });
    }
  }
}

export function copyDocument(page: Document, job: Job): PageCopy {
  const draft = new Draft(job, page);
  const rules: string[] = [];
  draft.roots.set(page, rules);
  const root = new Walk(draft).element(page.documentElement, page);
  for (const each of draft.roots.keys()) pinAnimations(each, draft);
  addMarks(draft);
  copyStyles(draft);
  dropUnusedDefinitions(draft);
  for (const { copy } of draft.entries.values()) {
    if (!copy.children?.length) delete copy.children;
    if (!Object.keys(copy.attributes ?? {}).length) delete copy.attributes;
  }
  return { root, rules, ...(page.compatMode === 'BackCompat' && { quirks: true }) };
}
