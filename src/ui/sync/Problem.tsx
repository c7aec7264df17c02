import { TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { WithCode } from '../kit';
import styles from './sync.module.css';

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

/** On a short screen it would appear out of sight, so it scrolls itself into view. */
export function Problem({
  message,
  children,
}: {
  readonly message: string;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <div ref={reveal} role="alert" className={styles.problem}>
      <TriangleAlert size={15} aria-hidden />
      <div>
        <p>
          <WithCode message={message} />
        </p>
        {children}
      </div>
    </div>
  );
}
