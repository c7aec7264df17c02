import { type ReactElement, type RefObject, useEffect, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { type PlacedItem, useItem } from '../../state/item-reading';
import { showItem } from '../../state/selection';
import { useReadOnly } from '../../state/sync-store';
import { FindMissing } from '../explain/FindMissing';
import { WhyHere } from '../explain/WhyHere';
import type { Closable } from '../guide/on-demand';
import { Details } from './Details';
import styles from './PanelContents.module.css';
import { PanelHead } from './PanelHead';
import { type PanelTab, usePanel } from './panel-store';
import { ReadOnlyDetails } from './ReadOnlyDetails';

interface PanelContentsProps extends Closable {
  readonly itemId: string;
  readonly frame: RefObject<HTMLElement | null>;
}

function isWritingIn(frame: HTMLElement | null): boolean {
  const focused = document.activeElement;
  return Boolean(frame?.contains(focused) && focused?.matches(':read-write'));
}

/**
 * Holds on to the last item until the next has been read, so that the panel does not blink. One that is deleted
 * while its user writes in the panel stays too.
 */
function useShownItem({ itemId, frame }: PanelContentsProps): { item?: PlacedItem; isDeleted: boolean } {
  const item = useItem(itemId);
  const [last, setLast] = useState<PlacedItem>();
  const [heldId, setHeldId] = useState<string>();
  if (item && item !== last) setLast(item);
  const wasShown = last?.id === itemId;
  useEffect(() => {
    if (item !== null) setHeldId(undefined);
    else if (wasShown && isWritingIn(frame.current)) setHeldId(itemId);
    else showItem(undefined);
  }, [item, itemId, wasShown, frame]);
  return { item: item ?? last, isDeleted: item === null && heldId === itemId };
}

export function PanelContents(props: PanelContentsProps): ReactElement | null {
  const { item, isDeleted } = useShownItem(props);
  const tab = usePanel((panel) => panel.tab);
  const Shown = useReadOnly() ? ReadOnlyDetails : Details;
  if (!item) return null;
  return (
    <>
      <PanelHead key={item.id} item={item} onClose={props.onClose} />
      {isDeleted && (
        <p role="alert" className={styles.deleted}>
          This item has been deleted. Editing its title or details brings it back.
        </p>
      )}
      <Tabs
        selectedKey={tab}
        onSelectionChange={(key) => usePanel.setState({ tab: key as PanelTab })}
        className={styles.tabs}
      >
        <TabList aria-label="About the item" className={styles.tabList}>
          <Tab id="why" className={styles.tab}>
            Why it is here
          </Tab>
          <Tab id="details" className={styles.tab}>
            Details
          </Tab>
        </TabList>
        <TabPanel id="why" className={styles.page}>
          {!isDeleted && <WhyHere itemId={item.id} />}
          <FindMissing />
        </TabPanel>
        <TabPanel id="details" className={styles.page}>
          <Shown key={item.id} item={item} />
        </TabPanel>
      </Tabs>
    </>
  );
}
