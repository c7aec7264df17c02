import { type ReactElement, useDeferredValue, useMemo, useRef, useState } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { DIALECTS } from '../../dialects/dialects';
import { rpn } from '../../dialects/rpn';
import { useClock } from '../../state/clock-store';
import { useWorkspace } from '../../state/workspace-store';
import type { Closable } from '../guide/on-demand';
import { Dialog } from '../kit';
import { Incoming } from './Incoming';
import { IncomingActions } from './IncomingActions';
import { Outgoing, OutgoingActions } from './Outgoing';
import { dialectNamed, type Reading, readSource } from './reading';
import styles from './TranslateDialog.module.css';
import { type Direction, openTranslate, useTranslating } from './translate-store';
import { useSubject, useTranslations } from './use-translations';

/** The text is read after the keystroke has been drawn. */
function useReading(): Reading {
  const source = useDeferredValue(useTranslating((state) => state.source));
  const from = useDeferredValue(useTranslating((state) => state.from));
  const directory = useWorkspace((state) => state.directory);
  const clock = useClock();
  return useMemo(() => readSource(source, from, { directory, clock }), [source, from, directory, clock]);
}

export function TranslateDialog({ onClose }: Closable): ReactElement {
  const direction = useTranslating((state) => state.direction);
  const target = useTranslating(({ to }) => dialectNamed(to) ?? rpn);
  const reading = useReading();
  const wanted = direction === 'out' ? [target, ...DIALECTS] : [];
  const answers = useTranslations(
    useSubject(),
    wanted.map(({ name }) => name),
  );
  const box = useRef<HTMLTextAreaElement>(null);
  const [hasTurned, setHasTurned] = useState(false);
  const turn = (to: Direction): void => {
    setHasTurned(true);
    openTranslate(to);
  };
  const footer =
    direction === 'out' ? (
      <OutgoingActions answers={answers} dialect={target} box={box} />
    ) : (
      <IncomingActions reading={reading} />
    );
  return (
    <Dialog title="Translate" wide onClose={onClose} footer={footer}>
      <Tabs
        selectedKey={direction}
        onSelectionChange={(key) => turn(key as Direction)}
        className={styles.tabs}
      >
        <TabList aria-label="Direction" className={styles.tabList}>
          <Tab id="in" className={styles.tab}>
            From another tool
          </Tab>
          <Tab id="out" className={styles.tab}>
            To another tool
          </Tab>
        </TabList>
        <TabPanel id="in" className={styles.panel}>
          <Incoming reading={reading} takesFocus={!hasTurned} />
        </TabPanel>
        <TabPanel id="out" className={styles.panel}>
          <Outgoing answers={answers} dialect={target} box={box} />
        </TabPanel>
      </Tabs>
    </Dialog>
  );
}
