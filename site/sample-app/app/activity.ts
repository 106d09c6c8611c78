const WEEKS = 40;
const DAYS = 5;
/** The side of a day's square with its gap, in the canvas's own pixels. */
const CELL = 56;

/** How busy a day was, from 0 to 1: a steady hum, a quiet holiday, and a rush before the beta. */
function busynessOf(week: number, day: number): number {
  const hum = ((week * 7 + day * 13 + ((week * day) % 5)) % 9) / 9;
  if (week >= 12 && week < 16) return 0.06;
  return week >= 30 && week < 36 ? 0.7 + hum * 0.3 : 0.12 + hum * 0.4;
}

/** Draws the activity map. It is a canvas, so none of its squares is an element. */
export function drawActivity(canvas: HTMLCanvasElement): void {
  canvas.width = WEEKS * CELL;
  canvas.height = DAYS * CELL;
  const pen = canvas.getContext('2d');
  if (!pen) return;
  for (let week = 0; week < WEEKS; week++) {
    for (let day = 0; day < DAYS; day++) {
      pen.fillStyle = `rgb(93 86 238 / ${busynessOf(week, day)})`;
      pen.beginPath();
      pen.roundRect(week * CELL + 4, day * CELL + 4, CELL - 8, CELL - 8, 10);
      pen.fill();
    }
  }
}
