// Finds where a page shows who is logged in: a name or an avatar in one of the app's bars, and the menu that it opens.
// It goes by structure, and by names in code, which are the same in every language of the app.
import { isOwnElement, styleOf } from '../../dom/tree.js';
import { CONTROL, contentOf, isMailAddressIn, ownTextOf, partsOf } from './content.js';

export interface AccountMenu {
  /** What is always in sight, with the person's name or picture. */
  badges: Element[];
  popups: Element[];
}

const HEADER = 'header,[role=banner]';
const BAR = `${HEADER},nav,aside,[role=navigation],[role=complementary],[class*=sidebar i],[class*=navbar i]`;
const CONTENT = 'main,article,table,dialog,[role=main],[role=dialog]';
const OPENER =
  'summary,[aria-haspopup]:not([role=combobox]),[aria-expanded],[popovertarget],[data-toggle],[data-bs-toggle]';
export const ACCOUNT_IN_CODE: RegExp = /user(?!s|-select)|account(?!s|ing)|avatar|profile/i;
/** Two or three words that begin with capitals. */
const PROPER_NAME = /^\p{Lu}\S+( \p{Lu}\S*){1,2}$/u;

/** In pixels. */
const TOP_OF_PAGE = 40;
const TALLEST_BAR = 120;
const WIDEST_BADGE = 400;
const WIDEST_AVATAR = 100;
const POPUP_GAP = 40;

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

const isSmall = (element: Element): boolean =>
  boxOf(element).height <= TALLEST_BAR * 2 &&
  (boxOf(element).width <= WIDEST_BADGE || partsOf(element, 6).length < 6);

/** The wide, low boxes at the top of the page, whatever their tags. */
function topBarsIn(holder: ParentNode): Element[] {
  return [...holder.children].flatMap((child) => {
    const { top, width, height } = boxOf(child);
    if (top > TOP_OF_PAGE || isOwnElement(child) || child.matches(`head,${CONTENT}`)) return [];
    const isBar =
      height > 0 && height <= TALLEST_BAR && width > innerWidth / 2 && !child.matches('html,body');
    const isAtTop = top + scrollY <= TOP_OF_PAGE || top >= 0;
    return isBar && !child.querySelector(CONTENT) ? (isAtTop ? [child] : []) : topBarsIn(child);
  });
}

/** A link that only says "Profile" is an item of the navigation. */
function isNamedInCode(element: Element): boolean {
  const code = ['id', 'class', 'data-testid'].map((name) => element.getAttribute(name)).join(' ');
  if (!ACCOUNT_IN_CODE.test(code)) return false;
  const content = contentOf(element);
  return (
    /avatar/i.test(code) ||
    element.matches(OPENER) ||
    (!!content && !ACCOUNT_IN_CODE.test(content)) ||
    !!element.querySelector(OPENER)
  );
}

/** A small round picture, or round initials. */
function isAvatar(element: Element): boolean {
  if (!element.matches('img') && !/^\p{Lu}{1,3}$/u.test(ownTextOf(element))) return false;
  const { width, height } = boxOf(element);
  const isRound = (one: Element | null): boolean =>
    !!one && Number.parseFloat(styleOf(one).borderRadius) >= Math.min(width / 3, 50);
  return (
    width > 0 &&
    width <= WIDEST_AVATAR &&
    width < height * 1.5 &&
    [element, element.parentElement].some(isRound)
  );
}

/** What ends a top bar, if it opens a menu or reads as a name. The last item of the navigation itself does not count. */
function endsOf(bar: Element): Element[] {
  const shown = partsOf(bar).filter((part) => part.checkVisibility() && !part.closest('[role=menu]'));
  const [brand, ...texts] = shown.filter(ownTextOf);
  const opener = shown.findLast((part) => part.matches(OPENER));
  const { left, width } = boxOf(bar);
  const isAtEnd = (part: Element): boolean => {
    const along = (boxOf(part).left + boxOf(part).width / 2 - left) / width;
    return styleOf(bar).direction === 'rtl' ? along < 0.25 : along > 0.75;
  };
  const isApart = (part: Element): boolean => isAtEnd(part) || !part.closest('nav,[role=navigation]');
  const isName = (part: Element): boolean =>
    PROPER_NAME.test(ownTextOf(part)) &&
    !part.matches('h1,h2') &&
    (!!part.closest(OPENER) || (isApart(part) && (part === texts.at(-1) || !part.closest(CONTROL))));
  const isMenu =
    !!opener &&
    isApart(opener) &&
    (isAtEnd(opener) || !opener.contains(brand ?? opener) || bar.matches(HEADER));
  return [...(isMenu ? [opener] : []), ...texts.filter(isName)];
}

/** The control that a part is in, or else the avatar with the name beside it. */
function badgesAround(part: Element, bar: Element): Element[] {
  let badge = part.closest(CONTROL) ?? part;
  const saysName = (): boolean => partsOf(badge).some((one) => ownTextOf(one).length > 3);
  if (badge.matches(OPENER)) return [badge];
  while (!saysName() && badge.parentElement && badge.parentElement !== bar && isSmall(badge.parentElement))
    badge = badge.parentElement;
  const beside = saysName() ? [] : [badge.previousElementSibling, badge.nextElementSibling];
  return [
    badge,
    ...beside.filter((one): one is Element => !!one && !one.matches(`${BAR},a,:has(a)`) && isSmall(one)),
  ];
}

function popupsOf(badge: Element, root: Document | ShadowRoot): Element[] {
  const ids = partsOf(badge).flatMap((part) =>
    ['aria-controls', 'aria-owns', 'popovertarget'].flatMap((name) => part.getAttribute(name) ?? []),
  );
  const own = boxOf(badge);
  // A menu may be drawn at the end of the body, with nothing to tie it to its button but its place.
  const hangsFromIt = (menu: Element): boolean => {
    const { left, right, top, bottom } = boxOf(menu);
    const gap = Math.max(left - own.right, own.left - right, top - own.bottom, own.top - bottom);
    return (
      (menu.checkVisibility() && gap < POPUP_GAP) ||
      (!!badge.id && menu.getAttribute('aria-labelledby') === badge.id)
    );
  };
  const next = badge.nextElementSibling;
  const isPopup = (one: Element): boolean =>
    !one.checkVisibility() ||
    /absolute|fixed/.test(styleOf(one).position) ||
    (badge.matches(OPENER) && !one.matches(CONTROL) && !!one.querySelector(CONTROL));
  return [
    ...ids.flatMap((id) => root.getElementById(id) ?? []),
    ...[...root.querySelectorAll('[role=menu]')].filter(hangsFromIt),
    ...(next && isPopup(next) ? [next] : []),
  ].filter((popup) => !popup.contains(badge) && !popup.matches(`${BAR},:has(nav,main)`));
}

export function accountMenuIn(root: Document | ShadowRoot): AccountMenu {
  const isOfApp = (bar: Element): boolean =>
    !bar.closest(CONTENT) && !bar.querySelector('main,[role=main],table');
  const topBars = [...topBarsIn(root), ...[...root.querySelectorAll(HEADER)].filter(isOfApp)];
  const bars = new Set([
    ...topBars,
    ...[...root.querySelectorAll(BAR)].filter(
      (bar) => isOfApp(bar) && !bar.parentElement?.closest('nav,aside'),
    ),
  ]);
  const badges = [...bars].flatMap((bar) => {
    const isSign = (part: Element): boolean =>
      (isNamedInCode(part) || isAvatar(part) || isMailAddressIn(ownTextOf(part))) && isSmall(part);
    const signs = [...partsOf(bar).filter(isSign), ...(topBars.includes(bar) ? endsOf(bar) : [])];
    return signs.flatMap((sign) => badgesAround(sign, bar));
  });
  return { badges, popups: badges.flatMap((badge) => popupsOf(badge, root)) };
}
