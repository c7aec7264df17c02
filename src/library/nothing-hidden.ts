import { DEFAULT_OPTIONS, type ListOptions } from '../model/saved-list';

/** What a filter to translate is checked against: it hides no item unless its list or the caller says so. */
export const NOTHING_HIDDEN: ListOptions = { ...DEFAULT_OPTIONS, completed: 'include', archived: 'include' };
