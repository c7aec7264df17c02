import { useEffect, useMemo, useState } from 'react';
import { useClock } from '../../state/clock-store';
import { useFilter } from '../../state/filter-store';
import { useWorkspace } from '../../state/workspace-store';
import { type Answer, type Subject, Translator } from './translator';

export function useSubject(): Subject {
  const filter = useFilter((state) => state.filter);
  const options = useWorkspace((state) => state.options);
  const directory = useWorkspace((state) => state.directory);
  const clock = useClock();
  return useMemo(() => ({ filter, options, directory, clock }), [filter, options, directory, clock]);
}

/** By the dialect's name. */
export type Answers = ReadonlyMap<string, Answer & { readonly subject: Subject }>;

/** Translates into the dialects named, in their order. An answer stays until a newer one takes its place. */
export function useTranslations(subject: Subject, names: readonly string[]): Answers {
  const [translator] = useState(() => new Translator());
  const [answers, setAnswers] = useState<Answers>(new Map());
  const name = names.find((each) => answers.get(each)?.subject !== subject);
  useEffect(() => {
    if (name === undefined) return;
    return translator.ask({ name, subject }, (answer) =>
      setAnswers((before) => new Map(before).set(name, { ...answer, subject })),
    );
  }, [translator, name, subject]);
  useEffect(() => () => translator.end(), [translator]);
  return answers;
}
