/** A value, or a promise of it. */
export type MaybePromise<Value> = Value | PromiseLike<Value>;

/** Undoes whatever returned it. */
export type Cleanup = () => void;
