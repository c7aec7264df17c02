import fc from 'fast-check';
import { filters } from '../../engine/testing/random-filters';

const lines = (text: string) => text.trim().split(/\s*[\n;]\s*/);
const pick = (text: string) => fc.constantFrom(...lines(text));
const sequence = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(' '));

const order = pick('==; !=; <; <=; >; >=');
const dayField = pick(
  'ownDueDate; ownDueDate; dueDate; startDate; creationDate; updateDate; doneDate; field:Launch',
);
const day = pick(`
  today; tomorrow; yesterday; 3d; -7d; 1w; -1m; 1y; 2; startOfWeek; endOfWeek; startOfMonth; endOfMonth
  2026-03-18; selectedDate; currentMonth; currentMonth 1 -; today 2 +`);

/** What other tools tend to have, over the names of the random workspaces. */
const condition = fc.oneof(
  pick(`
    @quick; @easy; @"Quick win"; @Blog:; @odd:; @nothing; labels; numLabels 1 ==; labels "quick" ==
    *"red star"; *"orange star"; *isStarred; isRecurring; isDone; isArchived; true; false
    assignee; assignee:Cy; assignee:ann; assignee:bo@example.com; assignee:me; creator:Cy; creator:me
    status:Open; status:"in\u00a0review"; statusType:todo; statusType:started; statusType:done; statusType:canceled
    #Work; #Inbox; id:i1; id:i2; type:task; type:project; type:milestone; type:contact; list:first
    parent(id:i0); anyAncestor(id:i0); project(id:i0); project(title:work); link:Owner(id:i1); link:Owner(title:a)
    hasNote; note; comments; ~0; <~15m; >=~1h; isDependent; hasChildren; *backburner; dueThisWeek; started
    field:Billable; field:Points; field:Points field:Points 0 == ||; field:Client; field:Size; field:Tags; field:Owner
    title:call; Title:Call; title0:c; Title0:Work; note:a; title:"l b"; title:"\\"x"; title/^Work$/; title/^call/i`),
  sequence(
    pick('title; title lower; note; comments; field:Client; field:Client lower; field:Size; field:Tags'),
    pick(`"a"; "S"; "quick"; "Call Café"; "all b"; " \\"x\\" "; "it's, {0} 100%_&"`),
    pick('==; ==; !=; contains; startsWith; endsWith'),
  ),
  sequence(pick('priority; field:Points; field:Points; estimate'), pick('0; 1; 2; -1.5; 15'), order),
  sequence(dayField, day, order),
  fc.tuple(dayField, day, day).map(([field, first, last]) => `${field} ${first} >= ${field} ${last} <= &&`),
  fc.oneof(
    dayField,
    dayField.map((field) => `${field} startOfWeek >= ${field} endOfWeek <= &&`),
    sequence(pick('createdAt; updatedAt; doneAt'), pick('-2h; 2026-03-18T14:30'), order),
  ),
);

function joined(levels: number): fc.Arbitrary<string> {
  const signed = fc.oneof(condition, condition, sequence(condition, pick('!')));
  if (levels === 0) return signed;
  const inner = joined(levels - 1);
  return fc.oneof(signed, sequence(inner, inner, pick('&&; &&; ||; || !; && !')));
}

/** Mostly filters that can be translated, and some from the whole language. */
export const portableFilters = fc.oneof(joined(1), joined(2), joined(3), filters);
