import { expect, test } from 'vitest';
import { EMPTY_CATALOG } from '../model/catalog';
import { customFieldCalled } from './field-names';

test.each([
  ['QA owner', 'qaOwner', 'qAOwner'],
  ['ID', 'idField', 'iD'],
  ['Größe', 'grosse', 'groE'],
])('the custom field %j answers to %s and to %s', (title, ...names) => {
  const catalog = { ...EMPTY_CATALOG, fields: [{ id: 'f', title, type: 'text' }] };
  expect(names.map((name) => customFieldCalled(catalog, name)?.id)).toEqual(['f', 'f']);
});
