import { Menu, Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { nextRedo, nextUndo, redo, undo, useHistory } from '../../state/history';
import { useWorkspace } from '../../state/workspace-store';
import { FilterActions } from '../editors/FilterActions';
import { FilterBadge } from '../editors/FilterBadge';
import { AsOf, PreviewBanner, SelectedDay } from '../explain/Days';
import { HookBadge } from '../hooks/HookMarks';
import { IconButton } from '../kit';
import { ListTitle } from '../lists/ListTitle';
import { TranslateButton } from '../translate/Translate';
import styles from './Header.module.css';
import { useShell } from './shell-store';
import { REDO_KEYS, UNDO_KEYS } from './undo-keys';

function HistoryButtons(): ReactElement {
  const toUndo = useHistory((history) => nextUndo(history)?.label);
  const toRedo = useHistory((history) => nextRedo(history)?.label);
  return (
    <>
      <IconButton
        variant="outline"
        icon={Undo2}
        label="Undo"
        tooltip={`Undo ${toUndo} (${UNDO_KEYS})`}
        isDisabled={toUndo === undefined}
        onPress={() => undo()}
      />
      <IconButton
        variant="outline"
        icon={Redo2}
        label="Redo"
        tooltip={`Redo ${toRedo} (${REDO_KEYS})`}
        isDisabled={toRedo === undefined}
        onPress={redo}
      />
    </>
  );
}

export function Header({ narrow }: { readonly narrow: boolean }): ReactElement {
  const listId = useWorkspace((state) => state.openListId);
  return (
    <>
      <header className={styles.header}>
        <div className={styles.naming}>
          {narrow && (
            <IconButton
              variant="outline"
              icon={Menu}
              label="Open the sidebar"
              onPress={() => useShell.setState({ drawerOpen: true })}
            />
          )}
          <ListTitle key={listId} listId={listId} />
          {narrow ? (
            <div className={styles.tools}>
              <HookBadge listId={listId} compact />
              <AsOf compact />
              <TranslateButton compact />
            </div>
          ) : (
            <>
              <FilterBadge />
              <HookBadge listId={listId} />
            </>
          )}
        </div>
        <div className={styles.actions}>
          {narrow && (
            <div className={styles.badge}>
              <FilterBadge />
            </div>
          )}
          <HistoryButtons />
          {!narrow && <SelectedDay />}
          {!narrow && <AsOf />}
          {!narrow && <TranslateButton />}
          <FilterActions />
          {narrow && <SelectedDay />}
        </div>
      </header>
      <PreviewBanner />
    </>
  );
}
