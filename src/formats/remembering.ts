const MOST_REMEMBERED = 10_000;

/** For a pure function of a cell: most columns repeat a few values. Callers share the results, so none may change them. */
export function remembering<Value>(work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined) return found;
    const value = work(text);
    if (known.size < MOST_REMEMBERED) known.set(text, value);
    return value;
  };
}
