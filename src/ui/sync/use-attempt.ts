import { useEffect, useRef, useState } from 'react';
import { dropAttempt } from '../../state/sync-actions';
import type { Failure } from '../../sync/runner';

interface Attempt {
  readonly isBusy: boolean;
  readonly failure?: Failure;
  attempt(connect: () => Promise<Failure | undefined>): void;
  /** Gives up the attempt under way, and takes its failure off show. */
  reset(): void;
}

/** One try at a login. Closing the dialog gives it up. */
export function useAttempt(onDone: () => void): Attempt {
  const [state, setState] = useState<Pick<Attempt, 'isBusy' | 'failure'>>({ isBusy: false });
  const latest = useRef<Promise<unknown>>(undefined);
  useEffect(
    () => () => {
      if (latest.current) dropAttempt();
      latest.current = undefined;
    },
    [],
  );

  function attempt(connect: () => Promise<Failure | undefined>): void {
    if (latest.current) return;
    const own = connect().catch(({ message }: Error): Failure => ({ kind: 'device', message }));
    latest.current = own;
    setState({ isBusy: true });
    void own.then((failure) => {
      if (latest.current !== own) return;
      latest.current = undefined;
      setState({ isBusy: false, failure });
      if (!failure) onDone();
    });
  }
  function reset(): void {
    if (latest.current) dropAttempt();
    latest.current = undefined;
    setState({ isBusy: false });
  }
  return { ...state, attempt, reset };
}
