/** Works each answer out only once. */
export function memoize<Result, Key = string>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key) as Result;
    if (result === undefined && !known.has(key)) {
      result = work(key);
      known.set(key, result);
    }
    return result;
  };
}
