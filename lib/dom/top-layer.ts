/** Puts a manual popover above all else. Where there is no top layer, the style sheet's z-index has to do. */
export function raise(layer: HTMLElement): void {
  if (!layer.showPopover) return;
  if (layer.matches(':popover-open')) layer.hidePopover();
  layer.showPopover();
}
