import { Circle, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Counted, ImportPreview } from '../../worker/import-preview';
import { counted } from '../counted';
import styles from './transfer.module.css';

const NOUNS: readonly (readonly [Counted, one: string, many?: string])[] = [
  ['events', 'event'],
  ['tasks', 'task'],
  ['contacts', 'contact'],
  ['projects', 'project'],
  ['categories', 'category', 'categories'],
  ['labels', 'label'],
  ['people', 'person', 'people'],
  ['fields', 'custom field'],
  ['goals', 'goal'],
  ['sections', 'section'],
  ['timeBlocks', 'time block'],
  ['lists', 'smart list'],
];

export function Preview({
  preview: { counts, firstItems },
}: {
  readonly preview: ImportPreview;
}): ReactElement {
  return (
    <>
      <ul aria-label="Contents" className={styles.counts}>
        {NOUNS.filter(([key]) => counts[key] > 0 || (key === 'tasks' && counts.contacts === 0)).map(
          ([key, one, many]) => (
            <li key={key}>
              {counted(counts[key], one, many)}
              {key === 'tasks' && counts.doneTasks > 0 && `, ${counted(counts.doneTasks, 'done', 'done')}`}
            </li>
          ),
        )}
      </ul>
      {firstItems.length > 0 && (
        <ul aria-label="First items" className={styles.glimpses}>
          {firstItems.map(({ id, title, done, dueDate, parent, labels }) => (
            <li key={id}>
              {done ? (
                <CircleCheck size={14} role="img" aria-label="Done" />
              ) : (
                <Circle size={14} aria-hidden />
              )}
              <span>{title}</span>
              <span className={styles.aside}>
                {[parent, labels.map((label) => `@${label}`).join(' '), dueDate && `due ${dueDate}`]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
