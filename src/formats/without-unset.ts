/** In the model, what is not set is absent: `undefined`, `false` and empty lists. */
export function isUnset(value: unknown): boolean {
  return value === undefined || value === false || (Array.isArray(value) && value.length === 0);
}

/** One object with what is set in any of the parts. */
export function joinSet<Shape extends object>(parts: readonly Partial<Shape>[]): Shape {
  const kept: Partial<Shape> = {};
  for (const part of parts)
    for (const key in part) {
      const value = part[key];
      if (!isUnset(value)) kept[key] = value;
    }
  return kept as Shape;
}

export function withoutUnset<Shape extends object>(shape: Shape): Shape {
  return joinSet([shape]);
}
