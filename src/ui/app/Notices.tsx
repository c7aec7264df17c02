import type { ReactElement } from 'react';
import { setNotices } from '../../state/lists';
import { reloadApp } from '../../state/updates';
import { selectOpenList, useWorkspace } from '../../state/workspace-store';
import { HookNotices } from '../hooks/HookNotices';
import { WithCode } from '../kit';
import { SyncNotice } from '../sync/SyncStatus';
import { Notice } from './Notice';
import { StorageNotices } from './StorageNotices';

/** What the user must know before trusting the page: that it is not saved, or that a list was changed. */
export function Notices(): ReactElement {
  const failure = useWorkspace((state) => state.failure);
  const news = useWorkspace((state) => state.news);
  const listId = useWorkspace((state) => state.openListId);
  const notices = useWorkspace((state) => selectOpenList(state)?.notices);
  return (
    <>
      {failure !== undefined && (
        <Notice role="alert" actions={{ Reload: reloadApp }}>
          <strong>Listsmith ran into a fault.</strong> {failure}
        </Notice>
      )}
      <StorageNotices />
      <SyncNotice />
      <HookNotices />
      {news !== undefined && (
        <Notice role="alert" actions={{ 'Got it': () => useWorkspace.setState({ news: undefined }) }}>
          {news}
        </Notice>
      )}
      {notices && notices.length > 0 && (
        <Notice role="note" actions={{ 'Got it': () => setNotices(listId, [], 'dismissing the notice') }}>
          <strong>This list may differ from the original.</strong>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, by keyboard too. */}
          <ul tabIndex={0}>
            {[...new Set(notices)].map((notice) => (
              <li key={notice}>
                <WithCode message={notice} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
