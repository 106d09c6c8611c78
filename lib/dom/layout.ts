/**
 * False in a simulated DOM, such as jsdom or happy-dom, where nothing has a box and much of a browser's API is absent.
 * It asks for two such features, since an app's tests may have mocked either.
 */
export const hasLayout = (): boolean => !!globalThis.visualViewport && 'elementsFromPoint' in document;

/** Whether things may move: the person has not asked for less motion, and there is a screen to move on. */
export const allowsMotion = (): boolean =>
  hasLayout() && !matchMedia('(prefers-reduced-motion: reduce)').matches;
