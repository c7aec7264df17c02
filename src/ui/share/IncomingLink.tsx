import { type ReactElement, useCallback, useEffect, useMemo, useState } from 'react';
import { SHARE_PREFIX } from '../../formats/share/fragment';
import { readItemFragment } from '../../model/item-link';
import { onDemand } from '../guide/on-demand';

const SharedListDialog = onDemand(async () => (await import('./SharedListDialog')).SharedListDialog);
const LinkedItem = onDemand(async () => (await import('./LinkedItem')).LinkedItem);

/** Mounted once. Shows the list or item that the address carries, on load and whenever the fragment changes. */
export function IncomingLink(): ReactElement | null {
  const [fragment, setFragment] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setFragment(location.hash);
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);
  const close = useCallback((): void => {
    // Or a reload would offer the list again.
    history.replaceState(null, '', location.pathname + location.search);
    setFragment('');
  }, []);
  const link = useMemo(() => readItemFragment(fragment), [fragment]);
  if (link) return <LinkedItem key={fragment} link={link} onClose={close} />;
  return fragment.startsWith(SHARE_PREFIX) ? <SharedListDialog fragment={fragment} onClose={close} /> : null;
}
