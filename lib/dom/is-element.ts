/** True for an element of any frame, which `instanceof` is not. */
export const isElement = (value: unknown): value is Element => (value as Node | undefined)?.nodeType === 1;
