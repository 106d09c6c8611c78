import { isReadable, isTellingClass } from '../../selectors/readable.js';
import { memoize } from '../../shared/memoize.js';
import { drawnPictureOf, isGlyph } from './drawn-by-style.js';
import { classesOf, joinUnique, writtenClasses } from './names-in-code.js';
import { isWordIcon, type OutlineNode, squeeze } from './outline.js';

const ICON_CLASS =
  /^(fa|bi|ti|mdi|ion|glyphicon|feather|lucide|octicon|anticon|codicon|pi|ri|bx|ci[lb])-|icon-|-icon$/;
const ICON_ATTRIBUTE = /^([a-z]+-)*icon$|^data-(feather|lucide)$/;
/** Not a class that only says that it is one, or how large. */
const NAMES_AN_ICON =
  /(^| )(?!([\w-]*-icons?|icon-(xx?s|sm|md|lg|xx?l|button|btn|shape|only|wrapper))( |$))\S/;
const MENU_ARROW = /(caret|angle|chevron)-(down|left|right)/;
/** An SVG with more in it, or one that is wider, may be a chart or a QR code, whose lines follow the data. */
const MOST_STROKES = 8;
const WIDEST_ICON = 64;

/** As in `ni ni-bell` or `nc-icon nc-bell`, where one class names the set and another the icon. */
function isOfIconSet(name: string, classes: string[]): boolean {
  const [set] = name.split('-');
  return name !== set && classes.some((other) => other !== name && other.replace(/-icon?$/, '') === set);
}

/** Without the hash that a build may have put before the extension. */
const nameOfFile = (address: string | null | undefined): string | undefined =>
  /([\w-]+)(\.\w+)?\.svg$/.exec(address ?? '')?.[1];

/** The name that an icon's component, its sprite or its file gives it. */
function givenNameOf(element: Element): string | null | undefined {
  if (element.localName === 'use') return (element as SVGUseElement).href.baseVal.split('#')[1];
  if (element.localName === 'img') return nameOfFile(element.getAttribute('src'));
  const given =
    element.localName.endsWith('-icon') && (element.getAttribute('name') ?? element.getAttribute('shape'));
  if (given) return given;
  const attribute = element.getAttributeNames().find((name) => ICON_ATTRIBUTE.test(name));
  if (attribute) return element.getAttribute(attribute)?.replace(/^icon: ?|;.*/g, '');
  return element.localName === 'svg' ? element.getAttribute('data-testid') : null;
}

function iconsOf(element: Element): string[] {
  // The lower of two stacked icons is only a backdrop.
  if (!element.hasAttributes() || /fa-stack(-2x)?(?![\w-])/.test(element.getAttribute('class') ?? ''))
    return [];
  if (isWordIcon(element)) return [squeeze(element.textContent)].filter(isReadable);
  // Some sets number their drawings, as in `ni-bell-55`.
  const classes =
    element.localName === 'i' ? writtenClasses(element.className.replace(/-\d+\b/g, '')) : classesOf(element);
  const isIcon = (name: string): boolean =>
    ICON_CLASS.test(name) || (element.localName === 'i' && isOfIconSet(name, classes));
  const named = [...classes.filter(isIcon), givenNameOf(element) ?? ''].filter(isReadable);
  if (NAMES_AN_ICON.test(named.join(' '))) return named;
  if (isGlyph(element)) return classes.filter(isTellingClass);
  return [nameOfFile(drawnPictureOf(element)) ?? ''].filter(isReadable);
}

/** Makes a function that gives the first icon in an element. */
export function createIconReader(): (node: OutlineNode) => string {
  const iconOf = memoize((element: Element) => joinUnique(iconsOf(element)));
  return ({ element, inner, text }) => {
    const icons = [element, ...inner].map(iconOf).filter((icon) => icon && NAMES_AN_ICON.test(icon));
    // A small arrow beside an icon, or beside a text, only says that a menu opens.
    return icons.find((icon) => !MENU_ARROW.test(icon)) ?? (text ? '' : (icons[0] ?? ''));
  };
}

/** Targets files hold these, so the sum must stay as it is. */
const sumOfLines = memoize((text) =>
  [...text].reduce((sum, character) => (Math.imul(sum, 31) + character.charCodeAt(0)) >>> 0, 0).toString(36),
);

/** A checksum of the lines of an element's first icon, since many an inline SVG has no name. */
export function drawingOf({ element, inner }: OutlineNode): string {
  const icon = [element, ...inner.slice(0, 3)].find(({ localName }) => localName === 'svg');
  if (!icon || icon.getElementsByTagName('*').length > MOST_STROKES) return '';
  if (icon.getBoundingClientRect().width > WIDEST_ICON) return '';
  const lines = [...icon.querySelectorAll('[d],[points]')]
    .map((line) => line.getAttribute('d') ?? line.getAttribute('points'))
    .join('');
  return lines && sumOfLines(lines);
}
