import { DEFAULT_OPTIONS, type ListOptions } from '../model/saved-list';
import { replaceText } from './filter-store';
import { asOneStep } from './history';
import { setNotices, setOptions } from './lists';
import { useWorkspace } from './workspace-store';

export interface Replacement {
  readonly text: string;
  readonly options: Partial<ListOptions>;
  readonly notices: readonly string[];
}

/** The options that pick and order rows go with the filter. Columns, groups and the tree are the user's. */
const CLEARED: ListOptions = {
  ...DEFAULT_OPTIONS,
  search: undefined,
  limit: undefined,
  offset: undefined,
  limitPerGroup: undefined,
};

/** Gives the open list another filter, with its options and notices, as one step. */
export function replaceList({ text, options, notices }: Replacement, label: string): void {
  asOneStep(label, () => {
    replaceText(text, label);
    setOptions({ ...CLEARED, ...options });
    setNotices(useWorkspace.getState().openListId, notices);
  });
}
