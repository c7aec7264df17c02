import { type ReactElement, useEffect, useState } from 'react';
import type { ItemLink } from '../../model/item-link';
import { followItemLink } from '../../state/item-link';
import type { Closable } from '../guide/on-demand';
import { openPanel } from '../item/panel-store';
import { Button, Dialog, showToast } from '../kit';

const MISSING = {
  workspace:
    'The link is to a workspace that this browser does not have. Open it in the browser that sent it. If you sync that workspace here, switch to it and follow the link again.',
  item: 'The link is to an item that has been deleted since.',
};

/** Opens the item that a webhook's `url` names, or says why it cannot. */
export function LinkedItem({ link, onClose }: Closable & { readonly link: ItemLink }): ReactElement | null {
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    let wanted = true;
    followItemLink(link).then(
      (missing) => {
        if (!wanted) return;
        if (missing === 'workspace' || missing === 'item') return setProblem(MISSING[missing]);
        if (missing === 'list') showToast('Here is the item. The list that the link names is gone.');
        openPanel(link.itemId, 'details');
        onClose();
      },
      ({ message }: Error) => wanted && setProblem(`Its workspace could not be opened. ${message}`),
    );
    return () => {
      wanted = false;
    };
  }, [link, onClose]);
  if (problem === undefined) return null;
  return (
    <Dialog
      role="alertdialog"
      title="That item is not here"
      onClose={onClose}
      footer={<Button onPress={onClose}>Got it</Button>}
    >
      {problem}
    </Dialog>
  );
}
