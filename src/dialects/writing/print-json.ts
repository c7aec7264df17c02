const WIDTH = 72;

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = entriesOf(value).map(([key, part]) => `${JSON.stringify(key)}: ${inline(part)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

const entriesOf = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([, part]) => part !== undefined);

/** JSON for people to read: whatever fits on a line stays on one. */
export function printJson(value: unknown, indent = '', lead = 0): string {
  const line = inline(value);
  if (typeof value !== 'object' || value === null || indent.length + lead + line.length <= WIDTH) return line;
  const inner = `${indent}  `;
  const parts = entriesOf(value).map(([key, part]) => {
    const label = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;
    return inner + label + printJson(part, inner, label.length);
  });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return parts.length === 0 ? line : `${open}\n${parts.join(',\n')}\n${indent}${close}`;
}
