import { code } from '../../language/diagnostic';
import { foldName } from '../../model/catalog';
import { DialectError } from '../dialect';
import { asNumber } from '../reading/data';
import type { Reader } from '../reading/reader';
import { any, compare, hasNumber, not, notIf, number, type Rpn, rpn, textTest, word } from '../reading/rpn';
import { flagOf, orderOf, placeOf, searchOf, type Test } from './comparators';
import { looksLikeDate, readDate } from './dates';
import { customAt, keptAt, titlesOf } from './fields';

export function readText(field: Rpn, test: Test, reader: Reader): Rpn {
  if (test.comparator === 'containsIgnoreCaseAndAccent')
    reader.differs(`Accents count here, which they do not for ${placeOf(test)}.`);
  return test.asks === 'present' ? field : textTest(field, ...searchOf(test));
}

export function readNumber(field: Rpn, test: Test): Rpn {
  if (test.asks === 'present') return hasNumber(field);
  return compare(field, orderOf(test), number(asNumber(test.value, placeOf(test))));
}

/** A plain field has comparators inside it, and nothing else. */
export function refuseKeysBelow(path: string, test: Test): void {
  if (test.path !== path)
    throw new DialectError(
      `There is no comparator ${code(test.path.slice(path.length + 1))} for ${code(path)}.`,
    );
}

/** A relation has fields inside it, and of the comparators only `null`. */
export function refuseBareComparator(path: string, test: Test): void {
  if (test.path === path && test.asks !== 'present')
    throw new DialectError(`${placeOf(test)} needs a field between the two, such as \`name\` or \`id\`.`);
}

function typeShownBy({ asks, value, path }: Test): string {
  if (asks === 'present') return 'text';
  if (typeof value === 'boolean') return 'checkbox';
  if (typeof value === 'number') return 'number';
  return looksLikeDate(value) && (/^[<>]/.test(asks) || /(At|Date)$/.test(path)) ? 'day' : 'text';
}

/** A relation such as `cycle` is there when any of its fields is. */
function readRelationPresent(path: string, reader: Reader): Rpn | undefined {
  const prefix = foldName(`${titlesOf(path)[0]} `);
  const fields = reader.directory.catalog.fields.filter(({ title }) => foldName(title).startsWith(prefix));
  if (fields.length === 0) return undefined;
  return any(
    fields.map(({ title, type }) => {
      const { value } = reader.foreignField(path, title);
      return type === 'number' ? hasNumber(value) : value;
    }),
  );
}

/** Anything that our model lacks, under the name that an import of Linear's data gives it. */
export function readForeign(given: Test, reader: Reader): Rpn {
  const path = given.path.replace(/\.(some|every)\b/g, '');
  if (path !== given.path && given.path.includes('.every') !== (given.negated === true))
    reader.differs(`${placeOf(given)} is tested on the values as a whole, not on each by itself.`);
  const test = { ...given, path };
  const known = customAt(path, reader.directory);
  if (!known && !keptAt(path) && test.asks === 'present') {
    const present = readRelationPresent(path, reader);
    const main = [`${path}.number`, `${path}.name`].find(keptAt);
    if (present || main) return present ?? readForeign({ ...test, path: main ?? path }, reader);
  }
  const title = known?.title ?? titlesOf(path)[0] ?? path;
  if (known?.type === 'link')
    return reader.foreignLink(
      path,
      test.asks === 'present' ? rpn`true` : readText(rpn`title`, test, reader),
      title,
    );
  const field = reader.foreignField(path, title).value;
  switch (known?.type ?? keptAt(path)?.type ?? typeShownBy(test)) {
    case 'number':
      // Linear finds the issues with no estimate by 0.
      return path === 'estimate' && test.asks === 'equals' && asNumber(test.value, placeOf(test)) === 0
        ? not(field)
        : readNumber(field, test);
    case 'day':
    case 'moment':
      return readDate(field, test, reader);
    case 'checkbox':
      return notIf(test.asks !== 'present' && !flagOf(test), field);
    default:
      return readText(field, test, reader);
  }
}

/** Our names ignore case, and Linear's `eq` does not. */
export function readName(key: string, test: Test, matchesHere: boolean, reader: Reader): Rpn {
  const named = word(key, searchOf(test)[1]);
  if (matchesHere)
    reader.differs(`Nothing is spelt as ${placeOf(test)} has it, but ${code(named)} is less strict.`);
  return named;
}

export function remarkOnNames({ path }: Test, reader: Reader): void {
  reader.remark(`${code(path)} is matched against the names that the workspace has now.`);
}
