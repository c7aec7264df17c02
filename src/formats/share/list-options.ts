import { DEFAULT_OPTIONS, type ListOptions, MOST_SORT_KEYS, VISIBILITIES } from '../../model/saved-list';
import * as z from '../zod';

/**
 * A list's options as they arrive from outside. Keys that it does not know are dropped, and a new key
 * must be optional or have a default: so old links open in new releases, and new links in old ones.
 */
export const listOptions = z.object({
  completed: z.enum(VISIBILITIES).default(DEFAULT_OPTIONS.completed),
  archived: z.enum(VISIBILITIES).default(DEFAULT_OPTIONS.archived),
  sort: z
    .array(z.object({ field: z.string(), descending: z.boolean().optional() }))
    .max(MOST_SORT_KEYS)
    .default([]),
  groupBy: z.string().optional(),
  limit: z.int().positive().optional(),
  offset: z.int().positive().optional(),
  limitPerGroup: z.boolean().optional(),
  search: z.string().optional(),
  columns: z.array(z.object({ field: z.string(), width: z.number().positive().optional() })).optional(),
  collapsed: z.array(z.string()).optional(),
  tree: z
    .object({
      depth: z.int().positive().optional(),
      toggled: z.array(z.string()).optional(),
      containersOnly: z.boolean().optional(),
      emptyContainers: z.boolean().optional(),
    })
    .optional(),
} satisfies { [Key in keyof ListOptions]-?: z.ZodType<ListOptions[Key]> });
