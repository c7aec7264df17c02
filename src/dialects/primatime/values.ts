import type { Priority, StatusType } from '../../model/item';

/** The first name of a level is the one that is written. */
export const PRIORITY_NAMES: Readonly<Record<string, Priority>> = {
  URGENT: 3,
  CRITICAL: 3,
  HIGH: 2,
  MEDIUM: 1,
  NORMAL: 1,
  NONE: 0,
  LOW: -1,
};

/** The status types that the vendor documents. A cancelled item is done. */
export const STAGE_NAMES: Readonly<Record<string, readonly StatusType[]>> = {
  TODO: ['todo'],
  IN_PROGRESS: ['started'],
  DONE: ['done', 'canceled'],
};

export const ORDER_NAMES = {
  EQUAL: '==',
  GREATER_THAN: '>',
  GREATER_THAN_OR_EQUAL: '>=',
  LESS_THAN: '<',
  LESS_THAN_OR_EQUAL: '<=',
} as const;

export const ARCHIVE_FIELD = 'COMMON_ARCHIVED';
