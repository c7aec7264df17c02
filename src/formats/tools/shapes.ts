import { isObject } from '../../model/shapes';
import { jsonOrNothing } from '../json-text';

export type JsonObject = Readonly<Record<string, unknown>>;

/** A list, or the members of a GraphQL connection. */
export function membersOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isObject(value)) return undefined;
  if (Array.isArray(value.nodes)) return value.nodes;
  return Array.isArray(value.edges)
    ? value.edges.map((edge) => (isObject(edge) ? edge.node : edge))
    : undefined;
}

/** A list or a lone object, if one of its first entries passes. */
function entriesLike(json: unknown, passes: (entry: JsonObject) => boolean): readonly unknown[] | undefined {
  const entries = membersOf(json) ?? [json];
  return entries.slice(0, 20).some((entry) => isObject(entry) && passes(entry)) ? entries : undefined;
}

export function isTrelloBoard(json: unknown): json is JsonObject & { readonly cards: readonly unknown[] } {
  return (
    isObject(json) &&
    Array.isArray(json.cards) &&
    Array.isArray(json.lists) &&
    (json.cards.length === 0 || entriesLike(json.cards, (card) => 'idList' in card) !== undefined)
  );
}

export function taskwarriorTasks(json: unknown): readonly unknown[] | undefined {
  return entriesLike(
    json,
    (task) =>
      'description' in task &&
      'status' in task &&
      ('entry' in task || ('uuid' in task && !('title' in task))),
  );
}

export function clickUpTasks(json: unknown): readonly unknown[] | undefined {
  return entriesLike(
    isObject(json) && Array.isArray(json.tasks) ? json.tasks : json,
    (task) =>
      (isObject(task.status) && 'status' in task.status) || ('date_created' in task && 'team_id' in task),
  );
}

/** `issues` can lie under a team, a project or the viewer, as the query had it. */
function issuesUnder(value: unknown, depth: number): (readonly unknown[])[] {
  if (typeof value !== 'object' || value === null || depth === 0) return [];
  return Object.entries(value).flatMap(([name, inner]) => {
    const isConnection =
      isObject(inner) && /^(issues|(assigned|created|search)Issues|issueSearch)$/.test(name);
    const issues = isConnection ? membersOf(inner) : undefined;
    return issues ? [issues] : issuesUnder(inner, depth - 1);
  });
}

function isLinearIssue({ identifier, title, state, priorityLabel }: JsonObject): boolean {
  const hasIdentifier = typeof identifier === 'string' && /^[A-Z][A-Z\d]*-\d+$/.test(identifier);
  return hasIdentifier || (title !== undefined && (isObject(state) || priorityLabel !== undefined));
}

export function linearIssues(json: unknown): readonly unknown[] | undefined {
  const replies = entriesLike(json, (reply) => isObject(reply.data) || isObject(reply.issues));
  const lists = issuesUnder(replies, 7);
  if (lists.length > 0) return lists.flat();
  const body = isObject(json) && isObject(json.data) ? json.data : json;
  return entriesLike(isObject(body) ? (body.issue ?? body.issues ?? body) : body, isLinearIssue);
}

/** What Listsmith's own webhooks send: Linear's envelope, around one of our rows. */
export function isOwnPayload({ action, type, data }: JsonObject): boolean {
  return (
    typeof action === 'string' && isObject(data) && (type === 'Test' || ('isDone' in data && 'path' in data))
  );
}

const LINEAR_ENTITY = /^(Issue|Comment|IssueLabel|Project|ProjectUpdate|Cycle|Reaction|Attachment)$/;

function isLinearPayload(payload: unknown): boolean {
  if (!isObject(payload) || isOwnPayload(payload)) return false;
  const { action, type, data } = payload;
  if (typeof action !== 'string' || typeof type !== 'string') return false;
  if ('organizationId' in payload && 'webhookTimestamp' in payload) return true;
  return isObject(data) && LINEAR_ENTITY.test(type) && /^(create|update|remove|restore)$/.test(action);
}

/** A receiver may have saved each payload as the `body` of its request, parsed or as text. */
export function payloadIn(entry: JsonObject): JsonObject {
  const body =
    typeof entry.body === 'string' && entry.body.startsWith('{') ? jsonOrNothing(entry.body) : entry.body;
  return isObject(body) ? body : entry;
}

export function linearRequests(json: unknown): readonly unknown[] | undefined {
  return entriesLike(json, (entry) => isLinearPayload(payloadIn(entry)));
}

const TREE_ITEM = /^(root|inbox|(backlog)?package|project|folder|task|milestone|(partialday)?event)$/i;

/** Many tools have a `type` and `children`, so those alone count only when the type is spelt in this tool's way. */
function isTreeItem(item: JsonObject): boolean {
  const type = typeof item.type === 'string' ? item.type.trim() : '';
  if (!TREE_ITEM.test(type) || 'title' in item) return false;
  return (
    'is_done' in item ||
    'global_priority' in item ||
    (/^[A-Z]/.test(type) && ('children' in item || 'parent_id' in item))
  );
}

export function liquidPlannerItems(json: unknown): readonly unknown[] | undefined {
  return entriesLike(json, isTreeItem);
}

export function isICalendar(text: string): boolean {
  return /^\s*BEGIN:(VCALENDAR|VTODO)\s/i.test(text);
}

const TODO_TXT_MARK = /^(x |\([A-Z]\) |\d{4}-\d\d-\d\d [^\d\s])|(^| )([+@]\p{L}|(due|t|rec):\+?\d)/u;

/** Any text is a valid todo.txt, so it takes the name, or the marks on a good share of the lines. */
export function isTodoTxt(text: string, fileName: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '');
  const marked = lines.filter((line) => TODO_TXT_MARK.test(line));
  const [first = ''] = lines;
  const hasHeader = /[\t;]|,\S/.test(first) && first !== marked[0];
  if (hasHeader || /\.[ct]sv$/i.test(fileName)) return false;
  return (
    /(todo|done)[^/\\]*\.txt$/i.test(fileName) || (marked.length > 0 && marked.length * 3 >= lines.length)
  );
}
