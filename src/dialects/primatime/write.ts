import { searchTerms } from '../../engine/search';
import { code } from '../../language/diagnostic';
import { foldName } from '../../model/catalog';
import { partsBy } from '../writing/logic';
import type { Writer } from '../writing/writer';
import { CREATED, type Entity, type Filter, Filters, noteUnlisted } from './filters';
import { ARCHIVE_FIELD } from './values';

const SORTS: Readonly<Record<Entity, Readonly<Record<string, string>>>> = {
  TASK: {
    title: 'TASK_TITLE',
    priority: 'TASK_PRIORITY',
    statusType: 'TASK_STATUS_TYPE',
    assignee: 'TASK_ASSIGNEE',
    path: 'TASK_PROJECT',
    ownDueDate: 'TASK_DUE_DATE',
    dueDate: 'TASK_DUE_DATE',
  },
  PROJECT: { title: 'PROJECT_TITLE' },
};
const COMMON_SORTS = { id: 'COMMON_ID', createdAt: CREATED, creationDate: CREATED };

const quoted = (text: string | undefined): string => JSON.stringify(text);

/** Lines between brackets, or nothing when there are none. */
const block = (open: string, lines: readonly string[], close: string): string[] =>
  lines.length === 0 ? [] : [open, ...lines.map((line) => `  ${line}`), close];

function printed({ field, operator, values }: Filter): readonly [list: string, line: string] {
  const [first, second] = values.map(quoted);
  const line = (name: string, rest: string): string => `{ field: ${field}, operator: ${name}, ${rest} }`;
  if (operator === 'BETWEEN') return ['between', line(operator, `valueFrom: ${first}, valueTo: ${second}`)];
  if (second !== undefined) return ['list', line(operator, `values: [${values.map(quoted).join(', ')}]`)];
  return ['simple', line(operator.replace(/^(NOT_)?IN$/, '$1EQUAL'), `value: ${first}`)];
}

function filtersOf(entity: Entity, writer: Writer): string[] {
  const clauses = new Filters(entity, writer);
  const filters = writer.conjunction(clauses, writer.express(clauses), false).flat();
  if ((writer.options.archived ?? 'hide') !== 'hide' && !filters.some(({ field }) => field === ARCHIVE_FIELD))
    filters.push({ field: ARCHIVE_FIELD, operator: 'EQUAL', values: ['ALL'] });
  const lines = filters.map(printed);
  return ['simple', 'list', 'between'].flatMap((name) =>
    block(
      `${name}: [`,
      lines.flatMap(([list, line]) => (list === name ? line : [])),
      ']',
    ),
  );
}

function ordersOf(entity: Entity, writer: Writer): string[] {
  const clients = writer.directory.catalog.fields.filter(
    ({ title }) => entity === 'PROJECT' && foldName(title) === 'client',
  );
  const names = new Map([
    ...Object.entries({ ...SORTS[entity], ...COMMON_SORTS }),
    ...clients.map(({ id }) => [`field:${id}`, 'PROJECT_CLIENT'] as const),
  ]);
  return (writer.options.sort ?? []).flatMap(({ field, descending }) => {
    const name = names.get(field);
    if (!name) writer.note('option', `primaTime cannot carry the sort by ${code(field)}.`);
    if (name === 'TASK_TITLE') noteUnlisted(name, writer);
    if (name && field === 'dueDate' && writer.directory.settings.inheritDueDates)
      writer.note('option', 'primaTime sorts by a task’s own due date, not by one that it inherits.');
    return name ? `{ field: ${name}, direction: ${descending ? 'DESC' : 'ASC'} }` : [];
  });
}

function searchOf(writer: Writer): string[] {
  const terms = searchTerms(writer.options.search);
  if (terms.length > 1) writer.differs('primaTime searches for one term, so the words go as one phrase.');
  return terms.length > 0 ? [`search: { term: ${quoted(terms.join(' '))} }`] : [];
}

/** A list of projects alone asks for `projects`; any other, for `tasks`. */
export function write(writer: Writer): string {
  const isOfProjects = partsBy('all', writer.logic).some((part) => {
    const claim = part.kind === 'leaf' && !part.leaf.negated ? part.leaf.claim : undefined;
    return claim?.about === 'mark' && claim.word === 'type:project';
  });
  const entity = isOfProjects ? 'PROJECT' : 'TASK';
  const { limit, offset } = writer.options;
  const query = [
    ...searchOf(writer),
    ...block('filters: {', filtersOf(entity, writer), '}'),
    ...block('orders: [', ordersOf(entity, writer), ']'),
  ];
  const paging = [...(limit ? [`first: ${limit}, `] : []), ...(offset ? [`skip: ${offset}, `] : [])].join('');
  const head = `${entity.toLowerCase()}s(${paging}query: {`;
  const call = query.length > 0 ? block(head, query, '}) {') : [`${head}}) {`];
  return block('query {', [...call, '  edges { node { id title } }', '}'], '}').join('\n');
}
