/** Where an attribute lives here: a word of ours, or the custom field that an import gives it. */
export type Home = { readonly word: string } | { readonly field: string };

export const DATE_OPERATORS = ['before', 'after', 'within', 'not_within', 'in_next', 'never'] as const;
export type DateOperator = (typeof DATE_OPERATORS)[number];

const OF_STAMPS: readonly DateOperator[] = ['before', 'after', 'within', 'not_within'];
const OF_PLANS: readonly DateOperator[] = ['before', 'after', 'in_next', 'never'];

export const DATES: Readonly<Record<string, Home & { readonly operators: readonly DateOperator[] }>> = {
  promise_by: { word: 'ownDueDate', operators: OF_PLANS },
  delay_until: { word: 'startDate', operators: OF_PLANS },
  created: { word: 'creationDate', operators: OF_STAMPS },
  last_updated: { word: 'updateDate', operators: OF_STAMPS },
  date_done: { word: 'doneDate', operators: DATE_OPERATORS },
  last_estimated: { field: 'Last estimated', operators: DATE_OPERATORS },
  expected_finish: { field: 'Expected finish', operators: DATE_OPERATORS },
  earliest_start: { field: 'Earliest start', operators: DATE_OPERATORS },
};

export const TEXTS: Readonly<Record<string, Home>> = {
  name: { word: 'title' },
  reference: { field: 'External reference' },
};

/** Ids that an import keeps as numbers. Those of a project and a parent, only where the file lacks that item. */
export const ID_FIELDS = {
  activity_id: 'Activity ID',
  client_id: 'Client ID',
  updated_by: 'Updated by',
  package_id: 'Package ID',
  project_id: 'Project ID',
  parent_id: 'Parent ID',
} as const;

/** Each is true where its custom field has a value. */
export const FLAG_FIELDS: Readonly<Record<string, string>> = {
  has_alert: 'Alerts',
  has_an_activity: ID_FIELDS.activity_id,
  has_broken_dependencies: 'Has broken dependencies',
  has_dependencies: 'Has dependencies',
  has_documents: 'Documents',
  has_reference: 'External reference',
  is_on_hold: 'On hold',
  is_packaged: ID_FIELDS.package_id,
  needs_update: 'Needs update',
  shared: 'Is shared',
};

/** Words of ours that come close to a boolean filter, and how each differs. */
export const NEAR_FLAGS: Readonly<Record<string, readonly [word: string, difference: string]>> = {
  is_on_hold: ['*backburner', 'the backburner also holds what starts later or waits on another item'],
  has_dependencies: ['isDependent', 'only open items count as dependencies here'],
  has_dependents: ['hasDependants', 'only open items count as dependents here'],
};

/** The days that `before` and `after` know by name, from yesterday on. */
export const NAMED_DAYS = ['yesterday', 'today', 'tomorrow'];

export const EVERYONE_ID = '-1';
