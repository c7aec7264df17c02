import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { capitalise } from '../../language/display';
import { WEEKDAYS } from '../../model/days';
import { useReadOnly } from '../../state/sync-store';
import { selectWorkspace, useWorkspace } from '../../state/workspace-store';
import { changeSettings } from '../../state/workspaces';
import { TextField } from '../kit';
import styles from './GeneralSettings.module.css';

const SWITCHES = [
  {
    key: 'inheritDueDates',
    label: 'Inherit due dates',
    help: 'An item is due no later than the projects above it.',
  },
  {
    key: 'sequentialProjects',
    label: 'Sequential projects',
    help: 'In a project marked sequential, only the first open item is a next step.',
  },
  {
    key: 'autoSchedule',
    label: 'Auto-schedule',
    help: 'In a project’s totals, a task due today or earlier counts as scheduled.',
  },
] as const;

interface SettingProps {
  readonly label: string;
  readonly help: string;
  readonly children: (labelling: { id: string; 'aria-describedby': string }) => ReactNode;
}

function Setting({ label, help, children }: SettingProps): ReactElement {
  const id = useId();
  return (
    <div className={styles.setting}>
      <div>
        <label htmlFor={id}>{label}</label>
        <p id={`${id}-help`}>{help}</p>
      </div>
      {children({ id, 'aria-describedby': `${id}-help` })}
    </div>
  );
}

function StaleAfter({ days }: { readonly days: number }): ReactElement {
  const [draft, setDraft] = useState({ text: String(days), days });
  // What was typed gives way when the setting changes from elsewhere, as by Restore.
  const typed = draft.days === days ? draft.text : String(days);
  const isValid = (text: string): boolean => /^\d{1,5}$/.test(text.trim());
  const type = (text: string): void => {
    setDraft({ text, days: isValid(text) ? Number(text) : days });
    if (isValid(text)) changeSettings({ staleAfterDays: Number(text) });
  };
  const label = 'Days until stale';
  return (
    <Setting label={label} help="An open item created longer ago than this is stale.">
      {(labelling) => (
        <TextField
          {...labelling}
          label={label}
          hideLabel
          inputMode="numeric"
          className={styles.days}
          value={typed}
          onChange={type}
          error={isValid(typed) ? undefined : 'A whole number'}
        />
      )}
    </Setting>
  );
}

export function GeneralSettings(): ReactElement {
  const settings = useWorkspace((state) => state.directory.settings);
  const people = useWorkspace((state) => state.directory.catalog.people);
  const name = useWorkspace((state) => selectWorkspace(state)?.name);
  const canAddPeople = !useReadOnly();
  return (
    <div className={styles.settings}>
      <p className={styles.scope}>These decide what filters mean in “{name}”. Changes apply at once.</p>
      <Setting label="Week starts on" help="For the start and end of this week.">
        {(labelling) => (
          <select
            {...labelling}
            value={settings.weekStart}
            onChange={({ target }) => changeSettings({ weekStart: WEEKDAYS[target.selectedIndex] })}
          >
            {WEEKDAYS.map((day) => (
              <option key={day} value={day}>
                {capitalise(day)}
              </option>
            ))}
          </select>
        )}
      </Setting>
      {SWITCHES.map(({ key, label, help }) => (
        <Setting key={key} label={label} help={help}>
          {(labelling) => (
            <input
              {...labelling}
              type="checkbox"
              className={styles.switch}
              checked={settings[key]}
              onChange={({ target }) => changeSettings({ [key]: target.checked })}
            />
          )}
        </Setting>
      ))}
      <StaleAfter days={settings.staleAfterDays} />
      <Setting
        label="I am"
        help={`The person whom a filter means by “me”.${people.length === 0 && canAddPeople ? ' Add yourself under People first.' : ''}`}
      >
        {(labelling) => (
          <select
            {...labelling}
            value={settings.meId ?? ''}
            onChange={({ target }) => changeSettings({ meId: target.value || undefined })}
          >
            <option value="">Nobody</option>
            {people.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        )}
      </Setting>
    </div>
  );
}
