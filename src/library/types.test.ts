import { expect, test } from 'vitest';
import { DIALECTS } from '../dialects/dialects';
import { CODE_PAGES } from '../formats/code-pages';
import { recordKeys } from '../formats/records';
import { ROLES } from '../formats/table/roles';
import { fieldsOf } from '../language/fields';
import { EMPTY_CATALOG } from '../model/catalog';
import { WEEKDAYS } from '../model/days';
import { VISIBILITIES } from '../model/saved-list';

const FIELDS = fieldsOf(EMPTY_CATALOG);
const LIST = 'string[]';
const ALWAYS_SET = { id: 'string', title: 'string', type: "'task' | 'project' | 'category' | 'contact'" };
const NOT_FIELDS = { parentId: 'string | null', checklist: LIST, dependsOn: LIST };
const FORMS = { day: '2026-03-18', month: '2026-03', time: '14:30', moment: '2026-03-17T20:00:00.000Z' };

function typeOf({ type }) {
  if (type === 'checkbox') return 'boolean';
  if (type === 'texts' || type === 'path') return LIST;
  return type === 'text' || type in FORMS ? 'string | null' : 'number | null';
}

function member(key) {
  const field = FIELDS.find(({ name }) => name === key);
  const form = field && FORMS[field.type] ? `, as \`${FORMS[field.type]}\`` : '';
  const comment = field ? `  /** ${field.label}${form} */\n` : '';
  return `${comment}  ${key}: ${ALWAYS_SET[key] ?? NOT_FIELDS[key] ?? typeOf(field)};\n`;
}

const union = (name, values, rest = '') =>
  `export type ${name} =\n${values.map((value) => `  | '${value}'`).join('\n')}${rest};\n`;
const namesOf = (things) => things.map(({ name }) => name);
const CUSTOM = `\`field:\${string}\``;

test('the published types name what the vocabulary has', async () => {
  // `Item` is no interface, so that it fits where a `Record<string, unknown>` is wanted.
  const parts = [
    '// Made from the vocabulary by `npm run docs`.\n',
    `/** A node of \`listsmith query --format json\`. Later releases may add fields. */
export type Item = {
${recordKeys(FIELDS).map(member).join('')}  /** A custom field, by its title */
  [custom: ${CUSTOM}]: string | number | boolean | string[] | null;
};\n`,
    union('SortField', namesOf(FIELDS), `\n  | ${CUSTOM}`),
    union('Dialect', namesOf(DIALECTS)),
    union('ColumnRole', Object.keys(ROLES)),
    union('Encoding', Object.keys(CODE_PAGES)),
    union('Visibility', VISIBILITIES),
    union('Weekday', WEEKDAYS),
  ];
  await expect(`// biome-ignore-all format: generated\n${parts.join('\n')}`).toMatchFileSnapshot(
    'types/vocabulary.d.ts',
  );
});
