import { useEffect, useMemo, useState } from 'react';
import type { Dialect, Surroundings } from '../../dialects/dialect';
import { DIALECTS } from '../../dialects/dialects';
import { type Translation, writeFilter } from '../../dialects/write-filter';
import type { Group } from '../../model/filter';
import type { ListOptions } from '../../model/saved-list';
import { useClock } from '../../state/clock-store';
import { useFilter } from '../../state/filter-store';
import { useWorkspace } from '../../state/workspace-store';

/** All that a translation of the open list depends on. */
interface Subject extends Surroundings {
  readonly filter: Group;
  readonly options: ListOptions;
}

export function useSubject(): Subject {
  const filter = useFilter((state) => state.filter);
  const options = useWorkspace((state) => state.options);
  const directory = useWorkspace((state) => state.directory);
  const clock = useClock();
  return useMemo(() => ({ filter, options, directory, clock }), [filter, options, directory, clock]);
}

/** Each dialect's latest, which the dialog, its copy button and the builder's marks share. */
const latest = new Map<Dialect, { readonly subject: Subject; readonly translation: Translation }>();

function known(dialect: Dialect, subject: Subject): Translation | undefined {
  const last = latest.get(dialect);
  const parts = Object.keys(subject) as (keyof Subject)[];
  return parts.every((part) => last?.subject[part] === subject[part]) ? last?.translation : undefined;
}

export function translate(dialect: Dialect, subject: Subject): Translation {
  const translation =
    known(dialect, subject) ?? writeFilter(dialect, subject.filter, subject.options, subject);
  latest.set(dialect, { subject, translation });
  return translation;
}

const LONGEST_WAIT_MS = 200;

/** Returns a function that calls it off. Safari has no idle callback. */
function whenIdle(work: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const request = requestIdleCallback(work, { timeout: LONGEST_WAIT_MS });
    return () => cancelIdleCallback(request);
  }
  const timer = setTimeout(work);
  return () => clearTimeout(timer);
}

/** The translations so far. The missing ones arrive one at a time, while the page is idle. */
export function useTranslations(subject: Subject): ReadonlyMap<Dialect, Translation | undefined> {
  const [, setNewest] = useState<Translation>();
  const translations = new Map(DIALECTS.map((dialect) => [dialect, known(dialect, subject)]));
  const next = DIALECTS.find((dialect) => !translations.get(dialect));
  // Inside the update, so that a crash reaches the dialog's guard.
  useEffect(() => next && whenIdle(() => setNewest(() => translate(next, subject))), [next, subject]);
  return translations;
}
