import { startSending } from '../hooks/sender';
import { surroundingsOf } from '../hooks/surroundings';
import { onAnyWrite } from '../storage/tabs';
import type { Assignment } from './hooks-thread';
import { RegexPool } from './regex-pool';

function lead({ workspaceId, appUrl }: Assignment): Promise<never> {
  const regexes = new RegexPool();
  onAnyWrite(startSending(workspaceId, (job) => regexes.run(job), surroundingsOf(appUrl)));
  // The lock passes to another tab when this thread ends.
  return new Promise(() => undefined);
}

addEventListener('message', ({ data }: MessageEvent<Assignment>) => {
  navigator.locks.request(`listsmith:hooks:${data.workspaceId}`, () => lead(data)).catch(reportError);
});
