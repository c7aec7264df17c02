import { Webhook, WebhookOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { openHook } from '../app/shell-store';
import { Button, classes, IconButton } from '../kit';
import styles from './marks.module.css';
import { STANDINGS, type Standing } from './standing';
import { useStanding } from './use-hooks';

interface MarkProps {
  readonly listId: string;
}

export function iconOf(standing: Standing): typeof Webhook {
  return ['foreign', 'off', 'moved', 'disabled'].includes(standing) ? WebhookOff : Webhook;
}

/** Beside a list's name in the sidebar. A webhook that is simply off has none. */
export function HookMark({ listId }: MarkProps): ReactElement | null {
  const standing = useStanding(listId);
  if (!standing || STANDINGS[standing].tone === 'quiet') return null;
  const { words, tone } = STANDINGS[standing];
  const Icon = iconOf(standing);
  const label = `Webhook ${words}`;
  return (
    <span role="img" aria-label={label} title={label} className={classes(styles.mark, styles[tone])}>
      <Icon size={13} aria-hidden />
    </span>
  );
}

/** In the header: an icon, with words only when something is wrong and there is room. */
export function HookBadge({
  listId,
  compact,
}: MarkProps & { readonly compact?: boolean }): ReactElement | null {
  const standing = useStanding(listId);
  if (!standing) return null;
  const { words, tone } = STANDINGS[standing];
  const label = `Webhook ${words}`;
  const Icon = iconOf(standing);
  const shared = { className: classes(styles.badge, styles[tone]), onPress: () => openHook(listId) };
  if (compact || tone === 'good' || tone === 'quiet')
    return <IconButton {...shared} icon={Icon} label={label} />;
  return (
    <Button {...shared} variant="quiet">
      <Icon size={12} aria-hidden />
      {label}
    </Button>
  );
}
