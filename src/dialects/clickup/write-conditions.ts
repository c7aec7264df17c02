import { code } from '../../language/diagnostic';
import { peopleNamed } from '../../language/vocabulary/status';
import { type CustomField, findNamed } from '../../model/catalog';
import { localDay } from '../../model/days';
import type { StatusType } from '../../model/item';
import type { Claim, ClaimAbout, Literal, Subject } from '../writing/claims';
import { type Logic, leaf, partsBy } from '../writing/logic';
import type { Clauses, Writer } from '../writing/writer';
import { type Clause, merge, negatedIf } from './clause';
import { labelNameOf } from './read-fields';
import {
  CUSTOM_PREFIX,
  DATE_FIELDS,
  MARKS,
  ORDERS,
  PRIORITY_IDS,
  STATUS_TYPE_IN_TEXT,
  theirNameOf,
} from './terms';
import { daysClauses } from './write-dates';

type Said = Logic<Clause> | undefined;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const USER_ID = /^-?[1-9]\d{0,14}$/;

const MOMENT_FIELDS: Readonly<Record<string, string>> = {
  createdAt: 'dateCreated',
  updatedAt: 'dateUpdated',
  doneAt: 'dateDone',
};

const oneOf = (field: string, values: readonly unknown[]): Logic<Clause> => leaf({ field, op: 'EQ', values });

const FINISHED = oneOf('status', [{ type: 'done' }, { type: 'closed' }]);

const isFinished = (stage: StatusType): boolean => stage === 'done' || stage === 'canceled';

function customKey({ name = '', custom }: Subject, writer: Writer): string {
  const id = custom?.id ?? name;
  if (!UUID.test(id))
    writer.note('remark', `replace ${code(CUSTOM_PREFIX + id)} with \`cf_\` and the field’s id in ClickUp.`);
  return CUSTOM_PREFIX + id;
}

const dateKey = (field: Subject, writer: Writer): string | undefined =>
  field.word === 'field:' ? customKey(field, writer) : theirNameOf(DATE_FIELDS, field.word);

function tags(names: readonly string[], writer: Writer): Logic<Clause> {
  for (const name of names)
    if (labelNameOf(name, writer) !== name)
      writer.differs(`ClickUp may read ${code(name)} as the tag without its \`#\`.`);
  return leaf({ field: 'tag', op: 'ANY', values: names });
}

function assignees(names: readonly string[], writer: Writer): Logic<Clause> {
  const { catalog, settings } = writer.directory;
  const values = names.flatMap((name): (string | number)[] => {
    const found = peopleNamed(catalog, settings, name);
    const ids = found.length > 0 ? found : [name];
    if (ids.every((id) => USER_ID.test(id))) return ids.map(Number);
    writer.note('remark', `replace ${code(name)} with the user’s id in ClickUp.`);
    return [name];
  });
  return leaf({ field: 'assignee', op: 'ANY', values });
}

function ofName({ word, name }: ClaimAbout<'name'>, writer: Writer): Said {
  if (word === '@') return tags([name], writer);
  if (word === 'assignee:') return assignees([name], writer);
  return word === 'status:' && !STATUS_TYPE_IN_TEXT.test(name) ? oneOf('status', [name]) : undefined;
}

function ofPresent(field: Subject, negated: boolean, writer: Writer): Said {
  const key = dateKey(field, writer);
  if (key === undefined) return undefined;
  if (field.word !== 'field:' || field.custom?.type === 'day')
    return oneOf(key, [{ op: negated ? 'null' : 'notNull' }]);
  // An unticked checkbox can be set.
  if (field.custom?.type === 'checkbox')
    return leaf({ field: key, op: 'EQ', negated, values: [true], standsAlone: true });
  return leaf({ field: key, op: 'IS SET', negated, values: [null] });
}

function optionIds({ choiceIds = {} }: CustomField, name: string, writer: Writer): string[] {
  const ids = Object.keys(choiceIds).filter((id) => choiceIds[id] === name);
  if (ids.length > 0) return ids;
  writer.note('remark', `replace ${code(name)} with the option’s id in ClickUp.`);
  return [name];
}

function ofText({ field, test, text, ignoreCase }: ClaimAbout<'text'>, writer: Writer): Said {
  if (test !== 'equals') return undefined;
  if (field.word === 'labels') return ignoreCase ? tags([text], writer) : undefined;
  const { custom } = field;
  if (field.word !== 'field:' || ignoreCase || custom?.type === 'link') return undefined;
  const key = customKey(field, writer);
  return custom && custom.type !== 'text'
    ? oneOf(key, optionIds(custom, text, writer))
    : leaf({ field: key, op: 'EQ', values: [text], standsAlone: true });
}

/** A relationship field can only be asked for particular tasks. */
function ofLink({ word, name = '', body }: ClaimAbout<'related'>, writer: Writer): Said {
  const [custom, namesake] = findNamed(writer.directory.catalog.fields, name);
  if (word !== 'link:' || custom?.type !== 'link' || namesake) return undefined;
  const parts = partsBy('any', body);
  const ids = parts.flatMap((part) => {
    const claim = part.kind === 'leaf' && !part.leaf.negated ? part.leaf.claim : undefined;
    return claim?.about === 'name' && claim.word === 'id:' ? claim.name : [];
  });
  if (ids.length === 0 || ids.length < parts.length) return undefined;
  return oneOf(customKey({ word: 'field:', name, custom }, writer), ids);
}

function ofClaim(claim: Claim, writer: Writer): Said {
  switch (claim.about) {
    case 'mark': {
      const field = theirNameOf(MARKS, claim.word);
      if (field) return oneOf(field, []);
      return claim.word === 'isDone' ? FINISHED : undefined;
    }
    case 'name':
      return ofName(claim, writer);
    case 'priority':
      return oneOf(
        'priority',
        claim.levels.map((level) => theirNameOf(PRIORITY_IDS, level)),
      );
    case 'text':
      return ofText(claim, writer);
    case 'days': {
      const key = dateKey(claim.field, writer);
      return key === undefined ? undefined : daysClauses(key, claim, writer);
    }
    case 'related':
      return ofLink(claim, writer);
    default:
      return undefined;
  }
}

function exact({ claim, negated }: Literal, writer: Writer): Said {
  if (claim.about === 'present') return ofPresent(claim.field, negated, writer);
  if (claim.about === 'number') {
    const op = theirNameOf(ORDERS, claim.order) ?? 'EQ';
    if (claim.field.word !== 'field:' || (negated && op !== 'EQ')) return undefined;
    return leaf({
      field: customKey(claim.field, writer),
      op,
      negated,
      values: [claim.value],
      standsAlone: true,
    });
  }
  const said = ofClaim(claim, writer);
  return said && negatedIf(negated, said);
}

function nearClaim(claim: Claim, writer: Writer): Said {
  const { labels, people } = writer.directory.catalog;
  if (claim.about === 'stage') {
    const finished = claim.stages.some(isFinished);
    if (finished && !claim.stages.every(isFinished)) return undefined;
    writer.differs(
      `ClickUp’s status types are coarser, so every ${finished ? 'finished' : 'unfinished'} task counts.`,
    );
    return negatedIf(!finished, FINISHED);
  }
  if (claim.about === 'moment') {
    const field = MOMENT_FIELDS[claim.field.word];
    if (field === undefined) return undefined;
    writer.differs('ClickUp compares whole days, so the time of day is lost.');
    const day = { number: localDay(writer.fixedMoment(claim)) };
    const [side] = claim.order;
    return daysClauses(
      field,
      { first: side === '<' ? undefined : day, last: side === '>' ? undefined : day },
      writer,
    );
  }
  if (claim.about === 'present' && claim.field.word === 'labels' && labels.length > 0) {
    writer.differs('ClickUp is asked for the tags that the workspace has now, and for no other.');
    return tags(
      labels.map(({ title }) => title),
      writer,
    );
  }
  if (claim.about === 'mark' && claim.word === 'assignee' && people.length > 0) {
    writer.differs('ClickUp is asked for the people that the workspace has now, and for no other.');
    return assignees(
      people.map(({ id, title }) => (USER_ID.test(id) ? id : title)),
      writer,
    );
  }
  return undefined;
}

export const clausesOf = (writer: Writer): Clauses<Clause> => ({
  of: (literal) => exact(literal, writer),
  near({ claim, negated }) {
    const said = nearClaim(claim, writer);
    return said && negatedIf(negated, said);
  },
  merge,
});
