import { type ReactElement, useEffect, useState } from 'react';
import type { MergeCounts } from '../../formats/merge/merge';
import { MOST_AT_ONCE } from '../../hooks/status';
import { previewMerge } from '../../state/importing';
import { counted } from '../counted';
import { useWatchedLists } from '../hooks/use-hooks';

function hookWarning(names: readonly string[]): string {
  const lists = new Intl.ListFormat('en').format(names.map((name) => `“${name}”`));
  const hooks = names.length === 1 ? 'its webhook' : 'their webhooks';
  return `Changes to ${lists} will go to ${hooks}. If there are over ${MOST_AT_ONCE}, you are asked first.`;
}

function describe(
  { added, updated, unchanged, onlyHere, lists, events }: MergeCounts,
  watched: readonly string[],
): string {
  const number = (count: number): string => count.toLocaleString('en');
  const { removed = 0, firstRemoved = [], newerHere = 0 } = events ?? {};
  const others = removed - firstRemoved.length;
  const going = [
    ...firstRemoved.map((title) => `“${title}”`),
    ...(others > 0 ? [`${number(others)} more`] : []),
  ];
  return [
    `${counted(added, 'item')} will be added, ${number(updated)} updated${events ? `, ${number(removed)} removed` : ''} and ${number(unchanged)} left unchanged.`,
    removed > 0 &&
      `${new Intl.ListFormat('en').format(going)} will be removed. Undo brings ${removed === 1 ? 'it' : 'them'} back.`,
    newerHere > 0 &&
      `The events of ${counted(newerHere, 'item')} are older than what is here, and will not be applied.`,
    lists > 0 && `${counted(lists, 'list')} will be added.`,
    onlyHere > 0 && `${counted(onlyHere, 'item')} that the file does not have will stay.`,
    added + updated + removed > 0 && watched.length > 0 && hookWarning(watched),
  ]
    .filter(Boolean)
    .join(' ');
}

/** What merging the files read last would do. */
export function MergeOutlook({ isStale }: { readonly isStale: boolean }): ReactElement {
  const [outlook, setOutlook] = useState<MergeCounts | string>();
  const watched = useWatchedLists().map(({ name }) => name);
  useEffect(() => {
    if (isStale) return;
    let wanted = true;
    void previewMerge()
      .catch((error: Error) => `The two cannot be merged. ${error.message}`)
      .then((found) => wanted && setOutlook(found));
    return () => {
      wanted = false;
      setOutlook(undefined);
    };
  }, [isStale]);
  return (
    <p aria-live="polite">
      {typeof outlook === 'object' ? describe(outlook, watched) : (outlook ?? 'Comparing…')}
    </p>
  );
}
