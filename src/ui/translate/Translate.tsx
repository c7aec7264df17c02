import { Languages } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { useClock } from '../../state/clock-store';
import { useFilter } from '../../state/filter-store';
import { useWorkspace } from '../../state/workspace-store';
import { onDemand } from '../guide/on-demand';
import { Button, IconButton } from '../kit';
import styles from './Translate.module.css';
import { closeTranslate, openTranslate, type Paste, useTranslating } from './translate-store';

const TranslateDialog = onDemand(async () => (await import('./TranslateDialog')).TranslateDialog);
const MarksLine = onDemand(async () => (await import('./MarksLine')).MarksLine, 'Marking the rows');

export function TranslateButton({ compact }: { readonly compact?: boolean }): ReactElement {
  const isOpen = useTranslating(({ direction }) => direction !== undefined);
  const open = (): void => openTranslate('in');
  return (
    <>
      {compact ? (
        <IconButton variant="outline" icon={Languages} label="Translate" onPress={open} />
      ) : (
        <Button onPress={open}>Translate</Button>
      )}
      {isOpen && <TranslateDialog onClose={closeTranslate} />}
    </>
  );
}

export function TranslationMarks(): ReactElement | null {
  const marking = useTranslating((state) => state.marking);
  const listId = useWorkspace((state) => state.openListId);
  if (marking?.listId !== listId) return null;
  return (
    <MarksLine
      key={listId}
      name={marking.dialect}
      onClose={() => useTranslating.setState({ marking: undefined })}
    />
  );
}

/** Offers to translate another tool's filter, for as long as it stands in the RPN editor as it was pasted. */
export function TranslateOffer(): ReactElement {
  const paste = useTranslating((state) => state.paste);
  const stands = useFilter(({ text }) => text === paste?.text);
  const [offer, setOffer] = useState<{ readonly paste: Paste; readonly title?: string }>();
  useEffect(() => {
    if (!paste) return;
    const surroundings = { directory: useWorkspace.getState().directory, clock: useClock.getState() };
    import('./reading').then(
      ({ foreignDialectOf }) =>
        setOffer({ paste, title: foreignDialectOf(paste.source, surroundings)?.title }),
      // Nobody asked for it, and the editor still shows its errors.
      () => setOffer(undefined),
    );
  }, [paste]);
  const accept = (source: string): void =>
    useTranslating.setState({ direction: 'in', source, from: undefined });
  return (
    <div aria-live="polite">
      {stands && offer && offer.paste === paste && offer.title && (
        <p className={styles.offer} data-offer>
          <span>
            This looks like <strong>{offer.title}</strong>, not RPN.
          </span>
          <Button variant="primary" onPress={() => accept(paste.source)}>
            Convert it
          </Button>
        </p>
      )}
    </div>
  );
}
