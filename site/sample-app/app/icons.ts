/** Stroked paths on a 20 by 20 grid. */
const PATHS: Record<string, string> = {
  sail: 'M10 3v9H4.5zM13 6l3 6h-3zM4 15h12l-1.5 2h-9z',
  grid: 'M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h5v5h-5z',
  chart: 'M4.5 16.5v-5M10 16.5v-13M15.5 16.5v-9',
  check: 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM7 10l2.2 2.2L13 8',
  calendar: 'M3.5 5h13v11.5h-13zM3.5 8.5h13M7 3v3M13 3v3',
  search: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zM13 13l3.5 3.5',
  bell: 'M5.5 8a4.5 4.5 0 0 1 9 0v3l1.5 3H4l1.5-3zM8.5 17h3',
  plus: 'M10 4.5v11M4.5 10h11',
};

/** Fills each `data-icon` placeholder. */
export function drawIcons(root: ParentNode): void {
  for (const slot of root.querySelectorAll<HTMLElement>('[data-icon]')) {
    slot.innerHTML = `<svg viewBox="0 0 20 20" aria-hidden="true"><path d="${PATHS[slot.dataset.icon ?? '']}"/></svg>`;
  }
}
