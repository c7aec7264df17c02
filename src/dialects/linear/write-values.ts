import { code } from '../../language/diagnostic';
import { foldName } from '../../model/catalog';
import type { Fields } from '../reading/data';
import type { Claim, Subject } from '../writing/claims';
import { ALWAYS, join, NEVER } from '../writing/logic';
import type { Writer } from '../writing/writer';
import { on, orMissing, type Said, textComparator } from './clause';
import { ORDER_NAMES, writeDays, writeDaysOfMoments, writeMoment } from './dates';
import { customAt, KEPT, type Kept } from './fields';

export type ValueClaim = Extract<Claim, { field: Subject }>;

/** A field of Linear's that holds one value. */
export interface Target extends Pick<Kept, 'nullAt'> {
  readonly path: string;
  readonly type: Kept['type'] | 'day';
}

const CREATED: Target = { path: 'createdAt', type: 'moment' };
const UPDATED: Target = { path: 'updatedAt', type: 'moment' };

const OWN: Readonly<Record<string, Target>> = {
  title: { path: 'title', type: 'text' },
  note: { path: 'description', type: 'text', nullAt: 'description' },
  ownDueDate: { path: 'dueDate', type: 'day', nullAt: 'dueDate' },
  creationDate: CREATED,
  createdAt: CREATED,
  updateDate: UPDATED,
  updatedAt: UPDATED,
};

function customTarget({ name = '', custom }: Subject, writer: Writer): Target | undefined {
  const isIt = ([path, { titles }]: [string, Kept]): boolean =>
    custom ? customAt(path, writer.directory) === custom : foldName(titles[0] ?? '') === foldName(name);
  const [path, kept] = Object.entries(KEPT).find(isIt) ?? [];
  if (!path || !kept) return undefined;
  writer.note('remark', `the field ${code(name)} is written as ${code(path)}.`);
  return { ...kept, path };
}

function writePresent({ path, type, nullAt }: Target, negated: boolean, writer: Writer): Said {
  if (nullAt) return path.endsWith('.name') && nullAt === 'cycle' ? undefined : on(nullAt, { null: negated });
  if (path === 'title' && type === 'text') return on(path, { [negated ? 'eq' : 'neq']: '' });
  writer.differs(`every issue in Linear has ${code(path)}, while an item here may be without.`);
  return negated ? NEVER : ALWAYS;
}

function comparatorOf(claim: ValueClaim, { path, type }: Target, writer: Writer): Fields | undefined {
  if (claim.about === 'days' && type === 'day') return writeDays(claim, writer);
  if (claim.about === 'days' && type === 'moment') return writeDaysOfMoments(claim, writer);
  if (claim.about === 'moment' && type === 'moment') return writeMoment(claim);
  if (claim.about !== 'number' || type !== 'number') return undefined;
  const findsMissing = path === 'estimate' && claim.order === '==' && claim.value === 0;
  return { [ORDER_NAMES[claim.order]]: claim.value, ...(findsMissing && { null: false }) };
}

/** A negated comparison is left to the writer, which turns it round and minds the missing values. */
export function writeOn(target: Target, claim: ValueClaim, negated: boolean, writer: Writer): Said {
  const { path, type, nullAt } = target;
  if (claim.about === 'present') return writePresent(target, negated, writer);
  if (claim.about === 'nonzero' && path === 'estimate')
    return on(path, negated ? { eq: 0 } : { neq: 0, null: false });
  if (claim.about === 'text') {
    const fits = type === 'text' || (type === 'id' && claim.test === 'equals' && !claim.ignoreCase);
    const test = fits ? textComparator(claim, negated) : undefined;
    return test && orMissing(negated ? nullAt : undefined, path, test);
  }
  const test = negated ? undefined : comparatorOf(claim, target, writer);
  return test && on(path, test);
}

function writeOnSeveral(collection: string, key: string, claim: ValueClaim, negated: boolean): Said {
  if (claim.about === 'present') return on(`${collection}.length`, negated ? { eq: 0 } : { gt: 0 });
  const test = claim.about === 'text' ? textComparator(claim, negated) : undefined;
  return test && on(`${collection}${negated ? '.every' : ''}.${key}`, test);
}

export function writeValue(claim: ValueClaim, negated: boolean, writer: Writer): Said {
  const { word } = claim.field;
  if (word === 'labels') return writeOnSeveral('labels', 'name', claim, negated);
  if (word === 'comments') return writeOnSeveral('comments', 'body', claim, negated);
  if (word === 'numLabels' && claim.about === 'number' && !negated)
    return on('labels.length', { [ORDER_NAMES[claim.order]]: claim.value });
  if (word === 'doneDate' || word === 'doneAt') {
    const [completed, canceled] = ['completedAt', 'canceledAt'].map((path) =>
      writeOn({ path, type: 'moment', nullAt: path }, claim, negated, writer),
    );
    return completed && canceled && join(negated ? 'all' : 'any', [completed, canceled]);
  }
  const target = word === 'field:' ? customTarget(claim.field, writer) : OWN[word];
  return target && writeOn(target, claim, negated, writer);
}
