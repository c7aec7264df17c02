/** In the model, what is not set is absent: `undefined`, `false` and empty lists. */
export function isUnset(value: unknown): boolean {
  return value === undefined || value === false || (Array.isArray(value) && value.length === 0);
}

export function withoutUnset<Shape extends object>(shape: Shape): Shape {
  const kept: Partial<Shape> = {};
  for (const key in shape) {
    const value = shape[key];
    if (!isUnset(value)) kept[key] = value;
  }
  return kept as Shape;
}
