import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';
import { asNumber, asText, entryOf, type Fields, readJson } from '../reading/data';
import { argumentsOfQuery, readGraphql, type Selection } from '../reading/graphql';
import type { Reader } from '../reading/reader';
import type { Rpn } from '../reading/rpn';
import { asBoolean } from './comparators';
import { readIssue } from './read-issue';

/** The fields that list issues, and how those issues are related to a user above them. */
const LISTS = new Map([
  ['issues', undefined],
  ['children', undefined],
  ['searchIssues', undefined],
  ['issueSearch', undefined],
  ['assignedIssues', 'assignee'],
  ['createdIssues', 'creator'],
  ['delegatedIssues', 'delegate'],
]);

/** What a query can go through on its way to issues, and the issue's field for it. Each has a plural too. */
const OWNERS: Readonly<Record<string, string>> = {
  viewer: 'user',
  user: 'user',
  team: 'team',
  project: 'project',
  projectMilestone: 'projectMilestone',
  cycle: 'cycle',
  activeCycle: 'cycle',
  workflowState: 'state',
  state: 'state',
  issueLabel: 'labels',
  label: 'labels',
  issue: 'parent',
};

const WRAPPERS = ['nodes', 'edges', 'node', 'organization'];

/** Each way from the top of a query to a list of issues. */
function routesIn(selections: readonly Selection[]): Selection[][] {
  return selections.flatMap((selection) => {
    if (LISTS.has(selection.name)) return [[selection]];
    const onward = routesIn(selection.selections);
    return WRAPPERS.includes(selection.name) ? onward : onward.map((route) => [selection, ...route]);
  });
}

/** What being reached through an owner asks of an issue. */
function filtersOf(
  { name, arguments: given }: Selection,
  role: string | undefined,
  reader: Reader,
): Fields[] {
  const { filter, id, ...rest } = given;
  const owner = entryOf(OWNERS, name.replace(/s$/, ''), 'way to issues through');
  const field = owner === 'user' ? role : owner;
  reader.passOver(Object.fromEntries(Object.entries(rest).map(([key, value]) => [`${name}(${key})`, value])));
  if (field === undefined) return [];
  const isTeamKey = field === 'team' && /^[A-Z][A-Z\d]{0,6}$/.test(String(id));
  const inner = [
    ...(name === 'viewer' ? [{ isMe: { eq: true } }] : []),
    ...(name === 'activeCycle' ? [{ isActive: { eq: true } }] : []),
    ...(id == null ? [] : [{ [isTeamKey ? 'key' : 'id']: { eq: id } }]),
    ...(filter == null ? [] : [filter]),
  ];
  if (!name.endsWith('s') && inner.length === 0)
    throw new DialectError(`${code(name)} needs its \`id\`. Put the variables after the query, as JSON.`);
  // A negated comparator alone would let in the issues that have no such owner.
  const mayPassWithout = inner.length === 0 || /"(neq|nin|not[A-Z]|null)/.test(JSON.stringify(inner));
  const exists = mayPassWithout && field !== 'team' && field !== 'state' ? [{ null: false }] : [];
  // It is one and the same label that the issues are listed under.
  if (field === 'labels') return [{ labels: { some: { and: inner } } }];
  return [...exists, ...inner].map((each) => ({ [field]: each }));
}

function argumentsOfRoute(selections: readonly Selection[], reader: Reader): Fields {
  const [found, second] = routesIn(selections);
  if (second) throw new DialectError('This query asks for several lists of issues. Give one at a time.');
  const [top] = selections;
  if (!found && (top?.name !== 'projects' || selections.length > 1))
    throw new DialectError(`This query asks for ${code(top?.name ?? '')}, not for a list of issues.`);
  if (!found) reader.differs('The query asks for `projects`. The list shows what is in them.');
  const [list, owners] = found ? [found.at(-1), found.slice(0, -1)] : [undefined, selections];
  const { filter, ...rest } = list?.arguments ?? {};
  const above = owners.flatMap((owner) => filtersOf(owner, LISTS.get(list?.name ?? ''), reader));
  return { ...rest, filter: { and: [...above, filter ?? {}] } };
}

const ORDERS = { createdAt: 'createdAt', updatedAt: 'updatedAt' };

export function read(text: string, reader: Reader): Rpn {
  const isBareField = /^\s*(?!query\b|fragment\b)\w+\s*[({]/.test(text);
  const isJsonList = /^\s*\[\s*\{\s*"/.test(text);
  const input = isJsonList ? { value: readJson(text) } : readGraphql(isBareField ? `{${text}\n}` : text);
  const { filter, first, orderBy, includeArchived, term, query, ...rest } =
    'value' in input
      ? argumentsOfQuery(input, 'filter', ['first', 'orderBy', 'includeArchived'])
      : argumentsOfRoute(input.selections, reader);
  if (first != null) reader.limitTo(asNumber(first, '`first`'));
  // Linear gives the latest first.
  if (orderBy != null)
    reader.sortBy(asText(orderBy, '`orderBy`'), entryOf(ORDERS, orderBy, '`orderBy`'), true);
  if (asBoolean(includeArchived ?? false, '`includeArchived`')) reader.options.archived = 'include';
  if ((term ?? query) != null) reader.searchFor(asText(term ?? query, 'The search'));
  reader.passOver(rest);
  if (Array.isArray(filter) && filter.length > 1) reader.remark('A bare list of filters is read as `and`.');
  return readIssue({ and: filter }, reader);
}
