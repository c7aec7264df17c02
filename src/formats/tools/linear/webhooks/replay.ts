import type { Catalog } from '../../../../model/catalog';
import { withValues } from '../../../../model/edit';
import type { Item } from '../../../../model/item';
import { isObject } from '../../../../model/shapes';
import type { WorkspaceData } from '../../../../model/workspace';
import { breakCycles } from '../../../break-cycles';
import { collect } from '../../../collect';
import type { ContainerDraft, Draft } from '../../../draft';
import { checkItemCount, checkNesting } from '../../../limits';
import { joinCatalogs, pairCatalogs } from '../../../merge/join-catalogs';
import { withoutItems } from '../../../merge/remove-items';
import { translated } from '../../../merge/translate-item';
import type { EventLog, Guesses, LoggedEvent, Problem } from '../../../reading';
import { withoutUnset } from '../../../without-unset';
import { Entry } from '../../entry';
import { membersOf } from '../../shapes';
import { StatusGuesser } from '../../statuses';
import { draftOf } from '../api';
import { pathOf, SOURCE } from '../terms';
import { commentsAfter, type ToldComment, withComments } from './comments';
import { Directory } from './directory';
import { inTimeOrder, isRemoval, textOf } from './events';
import { type History, historiesOf, issuesByName } from './histories';
import { issueAfter, type ToldIssue } from './issue-json';
import { issueKeyOf, KeptFields } from './kept-fields';
import { dropRemovedLabels, isImported, withLabels } from './labels';
import { Places } from './places';
import { type Subject, subjectsOf } from './subjects';
import { updateIssue } from './update-issue';

export interface Replayed {
  readonly data: WorkspaceData;
  readonly problems: readonly Problem[];
  readonly guesses?: Guesses;
  /** The ids of the items that an event is about. */
  readonly named: ReadonlySet<string>;
  /** The ids of those that were changed after their last event. */
  readonly newer: ReadonlySet<string>;
}

/** An issue that is to be added or updated. */
interface Outcome {
  readonly history: History;
  readonly id: string;
  readonly draft: Draft;
  readonly path?: readonly ContainerDraft[];
  /** Absent where only its comments change. */
  readonly told?: ToldIssue;
  readonly comments: readonly ToldComment[];
  readonly report: (message: string) => void;
}

class Replay {
  readonly problems: Problem[] = [];
  readonly named = new Set<string>();
  readonly newer = new Set<string>();
  readonly gone = new Set<string>();
  readonly items: Map<string, Item>;
  readonly places: Places;
  readonly directory: Directory;
  private readonly unnamed = new Set<unknown>();
  private idleRemovals = 0;
  fields: KeptFields;

  constructor(
    here: WorkspaceData,
    events: readonly LoggedEvent[],
    private readonly statuses: StatusGuesser,
  ) {
    this.items = new Map(here.items.map((item) => [item.id, item]));
    this.places = new Places(this.items);
    this.fields = new KeptFields(here.catalog);
    this.directory = new Directory(here, this.fields, events);
  }

  /** Undefined for an issue that is removed, or has nothing to show. */
  outcomeOf(history: History, removed: ReadonlySet<unknown>): Outcome | undefined {
    const { known, changes: all } = history;
    const changes = all.filter(({ at = Infinity }) => at >= (known?.updatedAt ?? -Infinity));
    const [last, hasChanges] = [changes.at(-1) ?? history.comments.at(-1), changes.length > 0];
    if (known) this.named.add(known.id);
    if (known && all.length > 0 && !hasChanges) this.newer.add(known.id);
    if (changes.slice(-1).some(isRemoval)) {
      if (known) this.gone.add(known.id);
      else if (!all.some(({ action }) => action === 'create')) this.idleRemovals += 1;
      return undefined;
    }
    const comments = commentsAfter(history.comments, this.directory);
    if (!last || (!known && !hasChanges && comments.every(({ isRemoved }) => isRemoved))) return undefined;
    const report = (message: string): void =>
      void this.problems.push(withoutUnset({ message, line: last.line, file: last.file }));

    const told = hasChanges ? issueAfter(changes, this.directory) : undefined;
    for (const id of told?.unnamed ?? []) this.unnamed.add(id);
    const identifier = history.identifier ?? (known && issueKeyOf(known));
    const json: Record<string, unknown> = { ...told?.json };
    if (told || !known) Object.assign(json, { id: history.id, identifier });
    if (!told && !known) {
      const { title = identifier ?? history.id, team } = isObject(last.data.issue) ? last.data.issue : {};
      Object.assign(json, { title, team });
      report(
        `The file has only comments of ${identifier ?? history.id}. A workspace that lacks it gets a bare item for them.`,
      );
    }
    json.title ||= known?.title;
    json.comments = comments.map((comment) => comment.json);
    const isRemoved = (thing: unknown): boolean => isObject(thing) && removed.has(thing.id);
    json.labels = membersOf(json.labels)?.filter((label) => !isRemoved(label)) ?? json.labels;

    const faults: Problem[] = [];
    const { path, parent, blocks, dependsOn, ...draft } = draftOf(new Entry(json, faults), this.statuses);
    for (const { message } of faults) report(message);
    const fields = draft.fields?.map((field) => ({ ...field, title: this.fields.titleHere(field.title) }));
    const id = known?.id ?? this.places.freeId(draft.key ?? '');
    this.named.add(id);
    return { history, id, draft: { ...draft, fields }, path, told, comments, report };
  }

  /** Brings the issues in, and answers with the catalog that they need. */
  take(outcomes: readonly Outcome[], before: Catalog): Catalog {
    const drafts = outcomes.map(({ draft }) => draft);
    const { data: file, problems } = collect(SOURCE, drafts);
    for (const problem of problems) this.problems.push(problem);
    const paired = pairCatalogs(before, file.catalog);
    const catalog = joinCatalogs(before, file.catalog, paired, { container: String, list: String });
    this.fields = new KeptFields(catalog);
    const imported = new Set(catalog.labels.filter(isImported).map(({ id }) => id));
    const isLinearLabel = (id: string): boolean => imported.has(id);
    for (const [at, { id, history, told, comments }] of outcomes.entries()) {
      const { rank, ...given } = translated(file.items[at] as Item, (same) => same, paired, new Set());
      const known = history.known && this.items.get(id);
      const item =
        known && told ? updateIssue(known, given, told, this.fields, isLinearLabel) : (known ?? given);
      const all = withComments(known?.comments ?? [], comments, given.comments ?? []);
      this.items.set(id, withValues(item, { id, comments: all.length > 0 ? all : null }));
    }
    return catalog;
  }

  /** An issue moves only if its parent, team or project has changed. */
  place(
    { id, history: { known }, told, path, report }: Outcome,
    idOf: (name: string) => string | undefined,
    isRemoved: (name: string) => boolean,
  ): void {
    const item = this.items.get(id);
    if (!item || (known && !told)) return;
    const parent = told?.json.parent;
    const name = isObject(parent) ? (textOf(parent.id) ?? textOf(parent.identifier)) : undefined;
    const parentId = name && idOf(name);
    if (parentId && parentId !== id) return void this.places.put(item, parentId);
    const isBelowIssue = this.items.get(known?.parentId ?? '')?.type === 'task';
    const differs = (title: string): boolean =>
      !known || this.fields.text(known, title) !== this.fields.text(item, title);
    const moves = isBelowIssue
      ? parent === null || told?.changed.has('parent')
      : !known || differs('Team') || differs('Project name');
    if (name && !isRemoved(name) && (moves || !isBelowIssue))
      report(`The parent of “${item.title}”, ${name}, is not in the file.`);
    if (moves) this.places.put(item, this.places.homeOf(item, this.fields, path));
  }

  /** Whether the project was changed here after its last event, which then does not count. */
  isOutdated(project: Subject): boolean {
    const containers = this.places.containersOf(project);
    if (!containers.some(({ updatedAt = 0 }) => updatedAt > (project.last.at ?? Infinity))) return false;
    for (const { id } of containers) for (const ids of [this.named, this.newer]) ids.add(id);
    return true;
  }

  /** A project that no issue has brought goes to its first team. */
  settle(project: Subject): void {
    const { id, name, last } = project;
    if (!isRemoval(last) && this.places.containersOf(project).length === 0) {
      const team = this.directory.find('team', { id: membersOf(last.data.teamIds)?.[0] });
      if (name)
        this.places.at(pathOf({ id: textOf(team?.id), title: textOf(team?.name) }, { id, title: name }));
    }
    for (const container of this.places.containersOf(project)) {
      this.named.add(container.id);
      if (isRemoval(last)) this.gone.add(container.id);
    }
  }

  /** What lay in a removed item stays: an issue in its project or team, and all else one level up. */
  rehome(): void {
    if (this.gone.size === 0) return;
    for (const item of this.items.values()) {
      if (this.gone.has(item.id) || !this.gone.has(item.parentId ?? '')) continue;
      const wasSubIssue = issueKeyOf(item) && this.items.get(item.parentId ?? '')?.type === 'task';
      let parentId = (wasSubIssue && this.places.homeOf(item, this.fields)) || item.parentId;
      // Removed items can lie in a ring.
      for (let left = this.gone.size; left > 0 && this.gone.has(parentId ?? ''); left--)
        parentId = this.items.get(parentId ?? '')?.parentId;
      this.places.put(item, this.gone.has(parentId ?? '') ? undefined : parentId);
    }
  }

  summary(): Problem[] {
    const [removals, ids] = [this.idleRemovals, this.unnamed.size].map((count) => count.toLocaleString('en'));
    return [
      this.idleRemovals > 0 &&
        `Issues that the file removes but does not hold: ${removals}. A merge deletes them from a workspace that has them.`,
      this.unnamed.size > 0 &&
        `Labels, people and other things that the file gives only an id for: ${ids}. They arrive only in a merge into a workspace that knows the id.`,
    ].flatMap((message) => (message ? { message } : []));
  }
}

/** The workspace after Linear's events, in whatever order they were saved. docs/importing.md states the rules. */
export function replay(here: WorkspaceData, { events: saved, choices }: EventLog): Replayed {
  const events = inTimeOrder(saved);
  const statuses = new StatusGuesser(choices);
  const run = new Replay(here, events, statuses);
  const labels = subjectsOf(events, 'IssueLabel');
  const projects = subjectsOf(events, 'Project').filter((project) => !run.isOutdated(project));
  const staying = projects.filter(({ last }) => !isRemoval(last));
  const removed = projects.filter(({ last }) => isRemoval(last));
  run.places.follow(staying, run.fields);

  const issues = issuesByName(run.items.values(), run.fields);
  const histories = historiesOf(events, issues, run.fields);
  const removedLabels = new Set(labels.flatMap(({ id, last }) => (isRemoval(last) ? id : [])));
  const outcomes = [...new Set(histories.values())].flatMap(
    (each) => run.outcomeOf(each, removedLabels) ?? [],
  );
  const catalog = run.take(outcomes, withLabels(here.catalog, labels));
  dropRemovedLabels(run.items, catalog, labels, run.directory, run.fields);
  run.places.follow(removed, run.fields);

  const ids = new Map<History | undefined, string>(outcomes.map(({ history, id }) => [history, id]));
  const idOf = (name: string): string | undefined =>
    ids.get(histories.get(name)) ?? (histories.get(name)?.known ?? issues.get(name))?.id;
  for (const outcome of outcomes) run.place(outcome, idOf, (name) => histories.has(name));
  for (const project of projects) run.settle(project);
  run.rehome();

  const cycles: string[] = [];
  const data = withoutItems(
    { ...here, catalog, items: breakCycles([...run.items.values()], cycles) },
    run.gone,
  );
  checkItemCount(data.items.length);
  checkNesting(data.items);
  const problems = [...run.problems, ...cycles.map((message) => ({ message })), ...run.summary()];
  return { data, problems, guesses: statuses.guesses(), named: run.named, newer: run.newer };
}
