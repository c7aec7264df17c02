import { code } from '../../language/diagnostic';
import { findNamed, type Label } from '../../model/catalog';
import { asFields, oneOrMore } from '../reading/data';
import type { Reader } from '../reading/reader';
import { all, any, FALSE, not, notIf, number, type Rpn, rpn, TRUE, textTest, word } from '../reading/rpn';
import { join, type Logic, leaf, leavesOf, mapLeaves, normalForm, partsBy } from '../writing/logic';
import { asBoolean, eachTest, idOf, negation, passes, searchOf, type Test, testsOf } from './comparators';
import { readForeign, readNumber, readText, refuseBareComparator, remarkOnNames } from './read-values';

export interface Collection {
  readonly path: string;
  /** It has a member. */
  readonly present: Rpn;
  length(tests: Logic<Test>): Rpn;
  some(filter: unknown): Rpn;
  every(filter: unknown): Rpn;
}

/** Fields side by side must be passed by one and the same member; each branch of `and` or `or` by any. */
export function readCollection(collection: Collection, filter: unknown): Rpn {
  const { path, present } = collection;
  const { some, every, length, null: isEmpty, and, or, ...ofMember } = asFields(filter, code(path));
  const branches = (list: unknown): Rpn[] =>
    oneOrMore(list ?? []).map((each) => readCollection(collection, each));
  const alternatives = branches(or);
  return all([
    Object.values(ofMember).some((value) => value !== null) ? collection.some(ofMember) : TRUE,
    some == null ? TRUE : collection.some(some),
    every == null ? TRUE : collection.every(every),
    length == null ? TRUE : collection.length(testsOf(`${path}.length`, length)),
    isEmpty == null ? TRUE : notIf(asBoolean(isEmpty, code(`${path}.null`)), present),
    ...branches(and),
    alternatives.length > 0 ? any(alternatives) : TRUE,
  ]);
}

/** Our language asks only whether any member passes one test, so more than that needs another way. */
interface Members {
  readonly path: string;
  readonly present: Rpn;
  /** The field that holds a member's text. */
  readonly main: string;
  testsOf(filter: unknown): Logic<Test>;
  anyPasses(test: Test): Rpn;
  /** One member passes all of these, if that can be said exactly. */
  onePasses(tests: readonly Test[]): Rpn | undefined;
}

const allOfTests = (tests: readonly Test[]): Logic<Test> => join('all', tests.map(leaf));

function somePasses(members: Members, tests: Logic<Test>, reader: Reader): Rpn {
  const nearly = (logic: Logic<Test>): Rpn => {
    reader.differs(
      `One and the same of the ${code(members.path)} cannot be held to this, so each test is tried on them all. That is the same where an item has only one.`,
    );
    const needsOne = passes(logic, () => undefined);
    return all([needsOne ? members.present : TRUE, eachTest(logic, members.anyPasses)]);
  };
  const groups = normalForm(tests, 'any');
  if (!groups) return nearly(tests);
  return any(
    groups.map((group) => {
      const [first, second] = group;
      if (!first) return members.present;
      if (!second && !first.negated) return members.anyPasses(first);
      const pinned = group.find(
        ({ asks, negated, ignoreCase }) => asks === 'equals' && !negated && !ignoreCase,
      );
      if (pinned && group.every(({ path }) => path === members.main))
        return passes(allOfTests(group), () => searchOf(pinned)[1]) ? members.anyPasses(pinned) : FALSE;
      return members.onePasses(group) ?? nearly(allOfTests(group));
    }),
  );
}

/** As in Linear, an issue with no members passes `every` only by comparators such as `neq`. */
function everyPasses(members: Members, tests: Logic<Test>, reader: Reader): Rpn {
  const needsOne = !passes(tests, () => undefined);
  return all([needsOne ? members.present : TRUE, not(somePasses(members, negation(tests), reader))]);
}

/** `eq` minds case, so `@name` will do only where the workspace has no other spelling. */
function labelCalled(name: string, ignoreCase: boolean, reader: Reader): Rpn {
  const isSpeltOtherwise = findNamed(reader.directory.catalog.labels, name).some(
    ({ title }) => title.normalize() !== name.normalize(),
  );
  return name === '' || (isSpeltOtherwise && !ignoreCase)
    ? textTest(rpn`labels`, 'equals', name, false)
    : reader.label(name);
}

/** Each name doubles the sets of labels to be spelt out. */
const MOST_NAMES_COUNTED = 3;

/** It has some of these labels and no other. Counting needs no workspace, and holds for labels made later. */
function hasOnly(tests: readonly Test[], reader: Reader): Rpn | undefined {
  if (!tests.every(({ path, asks }) => path === 'labels.name' && asks === 'equals')) return undefined;
  const labels = [
    ...new Set(tests.map((test) => labelCalled(searchOf(test)[1], test.ignoreCase === true, reader))),
  ];
  if (labels.length > MOST_NAMES_COUNTED) return undefined;
  const sets: Rpn[][] = [[]];
  for (const label of labels) sets.push(...sets.map((set) => [...set, label]));
  return any(sets.slice(1).map((set) => all([...set, rpn`numLabels ${number(set.length)} ==`])));
}

function labelMembers(reader: Reader): Members {
  const { labels, labelGroups } = reader.directory.catalog;
  const groupOf = ({ groupId }: Label): string | undefined =>
    labelGroups.find(({ id }) => id === groupId)?.title;
  const details = new Map<string, (label: Label) => string | undefined>([
    ['labels.name', ({ title }) => title],
    ['labels.parent', groupOf],
    ['labels.parent.name', groupOf],
    ['labels.parent.id', ({ groupId }) => groupId],
  ]);
  const byTrying = (tests: readonly Test[]): Rpn | undefined => {
    if (labels.length === 0 || !tests.every(({ path }) => details.has(path))) return undefined;
    for (const test of tests) remarkOnNames(test, reader);
    const passing = labels.filter((label) =>
      passes(allOfTests(tests), ({ path }) => details.get(path)?.(label)),
    );
    return any(passing.map(({ title }) => labelCalled(title, false, reader)));
  };
  const byName = (test: Test): Test => {
    refuseBareComparator('labels', test);
    if (test.path !== 'labels.id') return test;
    return {
      ...test,
      path: 'labels.name',
      value: labels.find(({ id }) => id === idOf(test))?.title ?? idOf(test),
    };
  };
  return {
    path: 'labels',
    main: 'labels.name',
    present: rpn`numLabels`,
    testsOf: (filter) => mapLeaves(testsOf('labels', filter), (test) => leaf(byName(test))),
    anyPasses(test) {
      const isEquality = test.asks === 'equals';
      if (test.path === 'labels.parent.name' && isEquality) return word('@', `${searchOf(test)[1]}:`);
      if (test.path !== 'labels.name')
        return byTrying([{ ...test, negated: false }]) ?? readForeign(test, reader);
      return isEquality
        ? labelCalled(searchOf(test)[1], test.ignoreCase === true, reader)
        : readText(rpn`labels`, test, reader);
    },
    onePasses(tests) {
      const only = tests.every(({ negated }) => negated) ? hasOnly(tests, reader) : undefined;
      return only ? all([rpn`numLabels`, not(only)]) : byTrying(tests);
    },
  };
}

export function labelsOf(reader: Reader): Collection {
  const members = labelMembers(reader);
  return {
    ...members,
    length: (tests) => eachTest(tests, (test) => readNumber(rpn`numLabels`, test)),
    some(filter) {
      const tests = members.testsOf(filter);
      if (leavesOf(tests).length > 0 && passes(tests, () => undefined))
        reader.remark('This needs a label that passes. Linear may also find the issues with no labels.');
      return somePasses(members, tests, reader);
    },
    every(filter) {
      const tests = members.testsOf(filter);
      if (!passes(tests, () => undefined))
        reader.remark('As in Linear, an item with no labels does not pass this `every`.');
      const isChoice = partsBy('any', tests).every((part) => part.kind === 'leaf' && !part.leaf.negated);
      return (isChoice && hasOnly(leavesOf(tests), reader)) || everyPasses(members, tests, reader);
    },
  };
}

export function commentsOf(reader: Reader): Collection {
  const present = rpn`comments`;
  const members: Members = {
    path: 'comments',
    main: 'comments.body',
    present,
    testsOf: (filter) => testsOf('comments', filter),
    anyPasses(test) {
      refuseBareComparator('comments', test);
      return test.path === 'comments.body' ? readText(present, test, reader) : readForeign(test, reader);
    },
    onePasses: () => undefined,
  };
  return {
    ...members,
    length(tests) {
      const counts = [
        1,
        ...leavesOf(tests).flatMap(({ value }) => [-1, 0, 1].map((step) => Math.round(Number(value)) + step)),
      ];
      const verdicts = new Set(
        counts.filter((count) => count > 0).map((count) => passes(tests, () => count)),
      );
      if (verdicts.size > 1) return eachTest(tests, (test) => readForeign(test, reader));
      return any([verdicts.has(true) ? present : FALSE, passes(tests, () => 0) ? not(present) : FALSE]);
    },
    some: (filter) => somePasses(members, members.testsOf(filter), reader),
    every: (filter) => everyPasses(members, members.testsOf(filter), reader),
  };
}
