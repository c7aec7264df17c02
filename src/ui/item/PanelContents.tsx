import { type ReactElement, useEffect, useState } from 'react';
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

/** Holds on to the last item until the next has been read, so that the panel does not blink. */
function useShownItem(itemId: string): PlacedItem | undefined {
  const item = useItem(itemId);
  const [last, setLast] = useState<PlacedItem>();
  if (item && item !== last) setLast(item);
  useEffect(() => {
    if (item === null) showItem(undefined);
  }, [item]);
  return item ?? last;
}

export function PanelContents({
  itemId,
  onClose,
}: Closable & { readonly itemId: string }): ReactElement | null {
  const item = useShownItem(itemId);
  const tab = usePanel((panel) => panel.tab);
  const Shown = useReadOnly() ? ReadOnlyDetails : Details;
  if (!item) return null;
  return (
    <>
      <PanelHead key={item.id} item={item} onClose={onClose} />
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
          <WhyHere itemId={item.id} />
          <FindMissing />
        </TabPanel>
        <TabPanel id="details" className={styles.page}>
          <Shown key={item.id} item={item} />
        </TabPanel>
      </Tabs>
    </>
  );
}
