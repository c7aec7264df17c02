import { type ReactElement, useState } from 'react';
import { useSync } from '../../state/sync-store';
import type { Closable } from '../guide/on-demand';
import { ConnectDialog } from './ConnectDialog';
import { ConnectedDialog } from './ConnectedDialog';

export function SyncDialog({ onClose }: Closable): ReactElement {
  const link = useSync((sync) => sync.link);
  const [isConnecting, setConnecting] = useState(!link);
  return link && !isConnecting ? (
    <ConnectedDialog link={link} onConnectAnother={() => setConnecting(true)} onClose={onClose} />
  ) : (
    <ConnectDialog onClose={onClose} />
  );
}
