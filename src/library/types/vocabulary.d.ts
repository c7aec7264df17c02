// biome-ignore-all format: generated
// Made from the vocabulary by `npm run docs`.

/** A node of `listsmith query --format json`. Later releases may add fields. */
export type Item = {
  /** Id */
  id: string;
  /** Type */
  type: 'task' | 'project' | 'category' | 'contact';
  /** Title */
  title: string;
  parentId: string | null;
  /** Project */
  path: string[];
  /** Labels */
  labels: string[];
  /** Done */
  isDone: boolean;
  /** Number of labels */
  numLabels: number | null;
  /** Note */
  note: string | null;
  /** Comments */
  comments: string[];
  /** Reward points */
  rewardPoints: number | null;
  /** Priority */
  priority: number | null;
  /** Due date, as `2026-03-18` */
  dueDate: string | null;
  /** Schedule date, as `2026-03-18` */
  scheduleDate: string | null;
  /** Start date, as `2026-03-18` */
  startDate: string | null;
  /** End date, as `2026-03-18` */
  endDate: string | null;
  /** Review date, as `2026-03-18` */
  reviewDate: string | null;
  /** Schedule week, as `2026-03-18` */
  scheduleWeek: string | null;
  /** Inherited schedule date, as `2026-03-18` */
  inheritedScheduleDate: string | null;
  /** Days procrastinated */
  procrastinationCount: number | null;
  /** Creation date, as `2026-03-18` */
  creationDate: string | null;
  /** Update date, as `2026-03-18` */
  updateDate: string | null;
  /** Worked-on date, as `2026-03-18` */
  workedOnDate: string | null;
  /** Done date, as `2026-03-18` */
  doneDate: string | null;
  /** Own due date, as `2026-03-18` */
  ownDueDate: string | null;
  /** Creation time, as `2026-03-17T20:00:00.000Z` */
  createdAt: string | null;
  /** Update time, as `2026-03-17T20:00:00.000Z` */
  updatedAt: string | null;
  /** Done time, as `2026-03-17T20:00:00.000Z` */
  doneAt: string | null;
  /** Planned week, as `2026-03-18` */
  plannedWeek: string | null;
  /** Planned month, as `2026-03` */
  plannedMonth: string | null;
  /** Time of day, as `14:30` */
  time: string | null;
  /** Minutes tracked */
  minutesTracked: number | null;
  /** Estimate */
  estimate: number | null;
  /** Number of open tasks */
  numOpenTasks: number | null;
  /** Number of done tasks */
  numDoneTasks: number | null;
  /** Number of scheduled tasks */
  numScheduledTasks: number | null;
  /** Number of unscheduled tasks */
  numUnscheduledTasks: number | null;
  /** Number of subtasks */
  numSubtasks: number | null;
  /** Number of open subtasks */
  numOpenSubtasks: number | null;
  /** First schedule date, as `2026-03-18` */
  firstScheduled: string | null;
  /** Status */
  status: string | null;
  /** Stage */
  statusType: string | null;
  /** Assignee */
  assignee: string[];
  /** Creator */
  creator: string | null;
  /** Section */
  section: string[];
  /** Goal */
  goal: string[];
  /** Frog */
  frog: string | null;
  /** Archived */
  isArchived: boolean;
  /** Checklist progress */
  checklistProgress: number | null;
  checklist: string[];
  dependsOn: string[];
  /** A custom field, by its title */
  [custom: `field:${string}`]: string | number | boolean | string[] | null;
};

export type SortField =
  | 'path'
  | 'type'
  | 'numLabels'
  | 'labels'
  | 'title'
  | 'note'
  | 'comments'
  | 'rewardPoints'
  | 'priority'
  | 'dueDate'
  | 'scheduleDate'
  | 'startDate'
  | 'endDate'
  | 'reviewDate'
  | 'scheduleWeek'
  | 'inheritedScheduleDate'
  | 'procrastinationCount'
  | 'creationDate'
  | 'updateDate'
  | 'workedOnDate'
  | 'doneDate'
  | 'ownDueDate'
  | 'createdAt'
  | 'updatedAt'
  | 'doneAt'
  | 'plannedWeek'
  | 'plannedMonth'
  | 'time'
  | 'minutesTracked'
  | 'estimate'
  | 'numOpenTasks'
  | 'numDoneTasks'
  | 'numScheduledTasks'
  | 'numUnscheduledTasks'
  | 'numSubtasks'
  | 'numOpenSubtasks'
  | 'firstScheduled'
  | 'status'
  | 'statusType'
  | 'assignee'
  | 'creator'
  | 'section'
  | 'goal'
  | 'frog'
  | 'isDone'
  | 'isArchived'
  | 'id'
  | 'checklistProgress'
  | `field:${string}`;

export type Dialect =
  | 'rpn'
  | 'infix'
  | 'clickup'
  | 'planfix'
  | 'liquidplanner'
  | 'workspaces'
  | 'elasticgraph'
  | 'linear'
  | 'primatime';

export type ColumnRole =
  | 'title'
  | 'note'
  | 'id'
  | 'parent'
  | 'path'
  | 'folder'
  | 'project'
  | 'indent'
  | 'section'
  | 'labels'
  | 'priority'
  | 'priorityRising'
  | 'status'
  | 'done'
  | 'archived'
  | 'dueDate'
  | 'scheduleDate'
  | 'startDate'
  | 'endDate'
  | 'createdAt'
  | 'updatedAt'
  | 'doneAt'
  | 'estimate'
  | 'estimateHours'
  | 'tracked'
  | 'trackedHours'
  | 'assignees'
  | 'creator'
  | 'dependsOn'
  | 'checklist'
  | 'comments'
  | 'firstName'
  | 'lastName'
  | 'company'
  | 'field'
  | 'text'
  | 'ignore';

export type Encoding =
  | 'windows-1252'
  | 'windows-1250'
  | 'windows-1251'
  | 'windows-1253'
  | 'windows-1254'
  | 'windows-1255'
  | 'windows-1256'
  | 'windows-1257'
  | 'macintosh'
  | 'shift_jis'
  | 'gbk'
  | 'big5'
  | 'euc-kr';

export type Visibility =
  | 'hide'
  | 'include'
  | 'only';

export type Weekday =
  | 'sunday'
  | 'monday'
  | 'tuesday'
  | 'wednesday'
  | 'thursday'
  | 'friday'
  | 'saturday';
