import type { Couch } from '../couch/client';

export interface Progress {
  readonly doing: 'receiving' | 'sending';
  readonly done: number;
  readonly total?: number;
}

/** What a round of syncing or following works with. */
export interface Job {
  readonly workspaceId: string;
  readonly couch: Couch;
  readonly signal: AbortSignal;
  tell(progress: Progress): void;
}
