/** `over` on top of `under`. A field that is `undefined` or `null` counts as not given. */
export const overlaid = <Value extends object>(under: Value, over: Partial<Value> = {}): Value => ({
  ...under,
  ...Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined && value !== null)),
});
