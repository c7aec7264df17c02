import { EMPTY_CATALOG } from '../model/catalog';
import { DEFAULT_SETTINGS } from '../model/settings';
import type { Directory } from '../model/workspace';

/** Stands in where there is no workspace. */
export const NO_NAMES: Directory = {
  catalog: EMPTY_CATALOG,
  settings: DEFAULT_SETTINGS,
  lists: [],
  containers: [],
  statuses: [],
};
