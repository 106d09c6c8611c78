/** Fades each edge of a row beyond which there are more tabs. */
function markHiddenEdges(row: HTMLElement): void {
  const range = row.scrollWidth - row.clientWidth;
  // Right to left, `scrollLeft` runs from 0 down.
  const left = getComputedStyle(row).direction === 'rtl' ? range + row.scrollLeft : row.scrollLeft;
  row.classList.toggle('more-left', left > 1);
  row.classList.toggle('more-right', range - left > 1);
}

/** Scrolls the row alone: `scrollIntoView` would move the page too. */
function centre(row: HTMLElement, tab: Element, behavior: ScrollBehavior): void {
  const middleOf = (element: Element): number => {
    const { left, width } = element.getBoundingClientRect();
    return left + width / 2;
  };
  row.scrollTo({ left: row.scrollLeft + middleOf(tab) - middleOf(row), behavior });
}

/** Keeps a tab in sight in a row that is too long to show whole. Returns the function that says which, and at what place. */
export function keepInSight(row: HTMLElement): (tab: Element | undefined, place: string) => void {
  // Test environments with no layout have no observer.
  if (!globalThis.ResizeObserver) return () => {};
  let current: { tab: Element | undefined; place: string } | undefined;
  const observer = new ResizeObserver((entries) => {
    const isResized = entries.some(({ target }) => target === row);
    if (current?.tab) centre(row, current.tab, isResized ? 'instant' : 'auto');
    markHiddenEdges(row);
  });
  observer.observe(row);
  row.addEventListener('scroll', () => markHiddenEdges(row));
  // Focus scrolls only as far as the edge, which is faded. A press must not move the tab from under the pointer.
  row.addEventListener('focusin', ({ target }) => {
    if ((target as Element).matches('[part~="tab"]:focus-visible')) centre(row, target as Element, 'auto');
  });

  return (tab, place) => {
    if (current && current.tab === tab && current.place === place) return;
    if (current?.tab) observer.unobserve(current.tab);
    current = { tab, place };
    // An observer answers once after the next layout, so none has to be forced.
    if (tab) observer.observe(tab);
  };
}
