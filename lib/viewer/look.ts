import type { TourStep } from '../tour/types.js';
import type { StepLook } from './types.js';

/** Picks what may be published of a step that has its defaults: no selector, address or action. */
export function lookOf(step: TourStep): StepLook {
  const { title, body, media, hole, overlay, label, pulse, progress, region, dwell, labels } = step;
  const look = { title, body, media, hole, overlay, label, pulse, progress, region, dwell, labels };
  return JSON.parse(JSON.stringify({ ...look, isMarkdown: !!step.bodyFormat }));
}
