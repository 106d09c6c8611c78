import { isAlike } from '../../shared/objects.js';
import { type Box, grow } from '../../target/measure/box.js';
import type { Tour } from '../../tour/types.js';
import type { News } from './protocol.js';
import { LOOK_INTERVAL } from './reach.js';
import { onScreen, partsNamed, sceneBox } from './scene.js';

/** The cursor's arrow and its ripple reach about so many pixels from its point. */
const CURSOR_REACH = 24;

/** Where the cursor is, or is on its way to. */
function cursorBox(): Box | undefined {
  const [x, y = 0] = partsNamed('cursor')[0]?.style.translate.split(' ').map(Number.parseFloat) ?? [];
  return x ? onScreen(grow({ left: x, top: y, right: x, bottom: y }, CURSOR_REACH)) : undefined;
}

/** Tells what a video must keep in view while each step shows. The page is only read: the zoom is made afterwards. */
export function watchScene(tour: Pick<Tour, 'on'>, tell: (news: News) => void): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  tour.on('show', () => {
    let [seen, told, cursor] = [sceneBox(), undefined as Box | undefined, cursorBox()];
    clearInterval(timer);
    timer = setInterval(() => {
      const [box, pointed] = [sceneBox(), cursorBox()];
      // A label that is still on its way from the last step does not count.
      if (box && isAlike(box, seen) && !isAlike(box, told)) {
        tell({ type: 'sight', of: 'scene', box });
        told = box;
      }
      if (pointed && !isAlike(pointed, cursor)) tell({ type: 'sight', of: 'cursor', box: pointed });
      [seen, cursor] = [box, pointed];
    }, LOOK_INTERVAL);
  });
  tour.on('change', () => clearInterval(timer));
}
