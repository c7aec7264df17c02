import { Check, Search } from 'lucide-react';
import { type ReactElement, useDeferredValue, useEffect, useMemo, useState } from 'react';
import {
  Autocomplete,
  Header,
  Input,
  ListBox,
  ListBoxItem,
  ListBoxSection,
  Text,
  TextField,
} from 'react-aria-components';
import { LabelChip } from '../kit';
import { type Option, searchOptions, withOthers } from '../kit/options';
import styles from '../kit/options.module.css';

export interface OptionListProps<Value> {
  /** What is being chosen: "Condition", "Label". */
  readonly label: string;
  /** Called on opening, so that a closed picker costs nothing. */
  readonly options: () => readonly Option<Value>[];
  /** Where there are too many to list: the others that a search may find. Undefined when none is left out. */
  readonly beyond?: (search: string) => readonly Option<Value>[] | undefined;
  readonly selectedKey?: string;
  readonly onPick: (value: Value) => void;
  /** Lets the user pick what they typed, when no option is just that. */
  readonly fromSearch?: (typed: string) => Option<Value>;
  /** How many items each of these options would match. */
  readonly count?: (values: readonly Value[]) => Promise<readonly (number | undefined)[]>;
}

const SEARCH_FROM = 13;
const FIRST_DRAWN = 16;
const TOPICS_FROM = 6;
/** Each option that is drawn slows every key. Beyond these counts only a few show, and the search reaches the rest. */
const MOST_LISTED = 250;
const MOST_FOUND = 40;
const FEW = 20;

function useCounts<Value>(
  shown: readonly Option<Value>[],
  count: OptionListProps<Value>['count'],
): ReadonlyMap<string, number | undefined> {
  const [counts, setCounts] = useState<ReadonlyMap<string, number | undefined>>(new Map());
  useEffect(() => {
    let isCurrent = true;
    void count?.(shown.map(({ value }) => value)).then((answers) => {
      if (isCurrent) setCounts(new Map(shown.map(({ key }, index) => [key, answers[index]])));
    });
    return () => {
      isCurrent = false;
    };
  }, [shown, count]);
  return counts;
}

const sectionsOf = (options: readonly Option<unknown>[]): (string | undefined)[] => [
  ...new Set(options.map(({ section }) => section)),
];

interface OptionViewProps {
  readonly option: Option<unknown>;
  readonly isCurrent: boolean;
  readonly count?: number;
}

function OptionView({ option, isCurrent, count }: OptionViewProps): ReactElement {
  const hint = option.hint ?? count?.toLocaleString();
  return (
    <>
      <Text slot="label" className={styles.label}>
        {option.chip === undefined ? (
          option.label
        ) : (
          <LabelChip title={option.label} color={option.chip ?? undefined} />
        )}
        {isCurrent && <Check size={13} role="img" aria-label="(current)" />}
      </Text>
      {option.code && <code className={styles.hint}>{option.code}</code>}
      {hint && <span className={styles.hint}>{hint}</span>}
      {(option.detail ?? option.help) && (
        <Text slot="description" className={option.detail ? styles.detail : styles.help}>
          {option.detail ?? option.help}
        </Text>
      )}
    </>
  );
}

export function OptionList<Value>(props: OptionListProps<Value>): ReactElement {
  const { label, selectedKey, onPick } = props;
  // Kept as they were on opening, whatever renders the row meanwhile.
  const [{ all, beyond, fromSearch, count }] = useState(() => ({ ...props, all: props.options() }));
  const [search, setSearch] = useState('');
  const [list, setList] = useState<HTMLDivElement | null>(null);
  const hasSearch = all.length >= SEARCH_FROM || fromSearch !== undefined;
  const { shown, hidden, isCounted } = useMemo(() => {
    const others = beyond?.(search);
    const searched = withOthers(all, others);
    const found = searchOptions(searched, search);
    const typed = search.trim() === '' ? undefined : fromSearch?.(search.trim());
    const extra = typed && !searched.some(({ key }) => key === typed.key) ? [typed] : [];
    const most = found.length > (search.trim() === '' ? MOST_LISTED : MOST_FOUND) ? FEW : found.length;
    return {
      shown: [...found.slice(0, most), ...extra],
      hidden: found.length - most,
      isCounted: !others,
    };
  }, [all, beyond, search, fromSearch]);
  const counts = useCounts(shown, count);
  // The first screenful is drawn at once, and the rest after it.
  const drawn = useDeferredValue(true, false) ? shown : shown.slice(0, FIRST_DRAWN);
  const sections = sectionsOf(shown);

  useEffect(() => {
    const current = Math.max(
      0,
      all.findIndex(({ key }) => key === selectedKey),
    );
    if (!hasSearch)
      list?.querySelectorAll<HTMLElement>('[role="option"]')[current]?.focus({ preventScroll: true });
  }, [list, hasSearch, all, selectedKey]);

  const listBox = (
    <ListBox
      ref={setList}
      aria-label={label}
      className={styles.list}
      shouldFocusOnHover
      renderEmptyState={() => (
        <p className={styles.note}>{search ? 'Nothing matches that.' : 'There are none yet.'}</p>
      )}
    >
      {sectionsOf(drawn).flatMap((section) => {
        const items = drawn
          .filter((option) => option.section === section)
          .map((option) => (
            <ListBoxItem
              key={option.key}
              id={option.key}
              textValue={option.label}
              className={styles.option}
              onAction={() => onPick(option.value)}
            >
              <OptionView
                option={option}
                isCurrent={option.key === selectedKey}
                count={counts.get(option.key)}
              />
            </ListBoxItem>
          ));
        if (section === undefined) return items;
        return (
          <ListBoxSection key={`section ${section}`} id={`section ${section}`}>
            <Header className={styles.heading}>{section}</Header>
            {items}
          </ListBoxSection>
        );
      })}
    </ListBox>
  );
  if (!hasSearch) return listBox;

  function scrollToSection(index: number): void {
    const section = list?.children[index];
    if (list && section)
      list.scrollTop += section.getBoundingClientRect().top - list.getBoundingClientRect().top;
  }

  return (
    <Autocomplete inputValue={search} onInputChange={setSearch}>
      <TextField aria-label="Search" autoFocus className={styles.search}>
        <Search size={14} aria-hidden />
        <Input role="combobox" aria-expanded placeholder="Search…" />
      </TextField>
      <div className={styles.body} data-helped={all.some(({ help }) => help) || undefined}>
        {sections.length >= TOPICS_FROM && (
          // For the pointer only: from the keyboard, searching for a topic's name does the same.
          <div className={styles.topics} onPointerDown={(event) => event.preventDefault()}>
            {sections.map((section, index) => (
              <button key={section} type="button" tabIndex={-1} onClick={() => scrollToSection(index)}>
                {section}
              </button>
            ))}
          </div>
        )}
        {listBox}
      </div>
      {hidden > 0 && (
        <p className={styles.note}>Search to find {isCounted && `${hidden.toLocaleString()} `}more.</p>
      )}
    </Autocomplete>
  );
}
