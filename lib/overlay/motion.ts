export const MORPH: KeyframeAnimationOptions = { duration: 350, easing: 'cubic-bezier(.3,0,.1,1)' };

/** It lasts as long as the morph: the end of an animation makes the browser paint, and this way they share one. */
export const fadeIn = (element: Element): unknown => element.animate({ opacity: [0, 1] }, MORPH);
