import { matchesOf } from '../../format/selectors/compile.js';
import { areaOf, type Box, unite } from '../../target/measure/box.js';
import { boxOf } from '../../target/measure/measure.js';

export const partsNamed = (name: string): HTMLElement[] =>
  [...matchesOf('pierce/footlight-tour')].flatMap((host) => [
    ...(host.shadowRoot?.querySelectorAll<HTMLElement>(`[part~=${name}]`) ?? []),
  ]);

/** The box around all that is lit and the label, in the pixels of a screenshot. None if nothing is lit. */
export function sceneBox(): Box | undefined {
  const boxesOf = (name: string): Box[] =>
    partsNamed(name)
      .filter((part) => part.checkVisibility({ opacityProperty: name === 'label' }))
      .map((part) => boxOf(part))
      .filter(areaOf);
  const holes = boxesOf('edge');
  return holes.length ? onScreen([...holes, ...boxesOf('label')].reduce(unite)) : undefined;
}

/** A phone shrinks a page that is wider than itself. */
export function onScreen({ left, top, right, bottom }: Box): Box {
  const { scale, offsetLeft, offsetTop } = visualViewport as VisualViewport;
  const across = (x: number): number => Math.round((x - offsetLeft) * scale);
  const down = (y: number): number => Math.round((y - offsetTop) * scale);
  return { left: across(left), top: down(top), right: across(right), bottom: down(bottom) };
}
