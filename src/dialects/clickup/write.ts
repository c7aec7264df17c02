import { searchTerms } from '../../engine/search';
import { code } from '../../language/diagnostic';
import { asksFor } from '../asks-for';
import type { ClaimAbout, Literal } from '../writing/claims';
import { type Joiner, join, type Logic, leaf, leavesOf, other, partsBy } from '../writing/logic';
import { printJson } from '../writing/print-json';
import { sourcesOf, type Writer } from '../writing/writer';
import { type Clause, printed } from './clause';
import { clausesOf } from './write-conditions';

/** Groups joined by `outer`, of clauses joined the other way. */
interface Form {
  readonly outer: Joiner;
  readonly groups: readonly (readonly Clause[])[];
}

const OPS = { all: 'AND', any: 'OR' } as const;

/** One group of several can go first, where both readings of `filter_group_ops` agree on it. */
const isAmbiguous = ({ groups }: Form): boolean => groups.filter((group) => group.length > 1).length > 1;

/** A form with one reading is worth a few more clauses. */
const costOf = (form: Form): number => form.groups.flat().length + (isAmbiguous(form) ? 4 : 0);

function formOf(logic: Logic<Literal>, writer: Writer): Form {
  const clauses = clausesOf(writer);
  const expressed = writer.express(clauses, logic);
  const forms = (['all', 'any'] as const).flatMap((outer) => {
    const groups = writer.twoLevels(clauses, expressed, outer);
    return groups ? { outer, groups: groups.map((group) => group.map(({ clause }) => clause)) } : [];
  });
  const [best] = forms.sort((one, another) => costOf(one) - costOf(another));
  return best ?? { outer: 'all', groups: writer.conjunction(clauses, expressed, true) };
}

function filtersOf(form: Form, writer: Writer): object {
  const { outer } = form;
  const several = form.groups.filter((group) => group.length > 1);
  const singles = form.groups.filter((group) => group.length === 1).flat();
  const fields = [...several.flat(), ...singles].map(printed);
  if (several.length === 0) return { op: OPS[outer], fields };
  if (form.groups.length === 1) return { op: OPS[other(outer)], fields };
  if (isAmbiguous(form))
    writer.note(
      'remark',
      'Each entry of `filter_group_ops` joins within its group, and `op` joins the groups. ClickUp’s own example can be read otherwise, so check the view’s tasks.',
    );
  let next = 0;
  const groups = [...several, ...(singles.length > 0 ? [singles] : [])];
  return {
    op: OPS[outer],
    fields,
    filter_groups: groups.map((group) => group.map(() => next++)),
    filter_group_ops: groups.map((group) => OPS[group === singles ? outer : other(outer)]),
  };
}

/** The tests of a part that only looks for one text, in places that the search covers. */
function searchesOf(part: Logic<Literal>): ClaimAbout<'text'>[] {
  const alternatives = partsBy('any', part);
  const claims = alternatives.flatMap((each) => {
    const claim = each.kind === 'leaf' && !each.leaf.negated ? each.leaf.claim : undefined;
    if (claim?.about !== 'text' || claim.text.trim() === '') return [];
    const isSearched =
      /^(title|note)$/.test(claim.field.word) ||
      (claim.field.custom?.type === 'text' && claim.test !== 'equals');
    return isSearched ? claim : [];
  });
  const texts = new Set(claims.map(({ text }) => text.toLowerCase()));
  return claims.length === alternatives.length && texts.size === 1 ? claims : [];
}

/** ClickUp has one search, for one phrase. If the list leaves it free, a condition on text can have it. */
function takeSearch(parts: readonly Logic<Literal>[], writer: Writer): [string, Logic<Literal>[]] {
  const [term, ...lost] = searchTerms(writer.options.search).sort(
    (one, another) => another.length - one.length,
  );
  if (lost.length > 0)
    writer.note(
      'option',
      `ClickUp searches for one phrase, so the search leaves out ${lost.map(code).join(', ')}.`,
    );
  const part = term === undefined ? parts.find((each) => searchesOf(each).length > 0) : undefined;
  if (!part) return [term ?? '', [...parts]];

  const claims = searchesOf(part);
  const places = new Set(claims.map(({ field }) => field.word + (field.name ?? '')));
  const textFields = writer.directory.catalog.fields.filter(({ type }) => type === 'text');
  const isExact =
    places.size === 2 + textFields.length &&
    claims.every(({ test, ignoreCase }) => test === 'contains' && ignoreCase);
  if (!isExact)
    writer.note(
      'differs',
      'written as ClickUp’s search, which finds the text anywhere in a name, a description or a custom field.',
      sourcesOf(leavesOf(part)),
    );
  return [claims[0]?.text ?? '', parts.filter((each) => each !== part)];
}

/** Written out, "not done after today" names the other done dates, which would ask for done tasks. */
function doneKeptHidden({ logic, options }: Writer): Logic<Literal>[] {
  const literal = leavesOf(logic).find(
    ({ claim, negated }) => negated && claim.about === 'days' && claim.field.word === 'doneDate',
  );
  if (!literal || options.completed !== 'hide') return [];
  return [leaf({ ...literal, claim: { about: 'mark', word: 'isDone' } })];
}

export function write(writer: Writer): string {
  const { logic, options, directory } = writer;
  const [search, parts] = takeSearch(partsBy('all', logic), writer);
  const showsClosed = options.completed
    ? options.completed !== 'hide'
    : asksFor('completed', logic, directory);
  const filters = filtersOf(formOf(join('all', [...parts, ...doneKeptHidden(writer)]), writer), writer);
  return printJson({ filters: { ...filters, search, show_closed: showsClosed } });
}
