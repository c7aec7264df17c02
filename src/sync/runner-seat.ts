import type { Login } from '../couch/address';
import { Couch } from '../couch/client';
import type { Moment } from '../model/days';
import { type Connection, queuedCount, readConnection } from '../storage/connections';
import { readRefused } from '../storage/overruled';
import { followRound } from './follow/follow';
import { syncRound } from './replicate/round';
import { type Activity, Runner } from './runner';

/** A password, with what it is for: it must never go to a server that the workspace is connected to later. */
interface Secret extends Required<Login> {
  /** When it was typed. The latest counts. */
  readonly at: Moment;
}

type Word =
  /** A tab has opened the workspace, and asks what the others know. */
  | { readonly kind: 'hello' }
  | { readonly kind: 'activity'; readonly activity: Activity }
  | { readonly kind: 'secret'; readonly secret: Secret }
  | { readonly kind: 'tryNow' };

/** By workspace. They last as long as this tab. */
export const secrets = new Map<string, Secret>();

/** A tab's place among those that have a workspace open. The one with the lock syncs, and tells the rest. */
export class Seat {
  private readonly channel: BroadcastChannel;
  private readonly queuing = new AbortController();
  private runner: Runner | undefined;
  private activity: Activity | undefined;

  constructor(
    readonly workspaceId: string,
    private readonly show: (activity: Activity) => void,
  ) {
    const name = `listsmith:sync:${workspaceId}`;
    this.channel = new BroadcastChannel(name);
    this.channel.onmessage = ({ data }: MessageEvent<Word>) => this.hear(data);
    this.say({ kind: 'hello' });
    this.saySecret();
    const { signal } = this.queuing;
    // There are no locks on plain HTTP. Each tab then syncs, which is only wasteful.
    const led =
      'locks' in navigator ? navigator.locks.request(name, { signal }, () => this.lead()) : this.lead();
    led.catch((error: unknown) => signal.aborted || reportError(error)).finally(() => this.channel.close());
  }

  tryNow(): void {
    if (this.runner) this.runner.tryNow();
    else this.say({ kind: 'tryNow' });
  }

  /** Call it when this tab has been given a new password. */
  takeSecret(): void {
    this.saySecret();
    this.runner?.tryNow();
  }

  async noteWrite(): Promise<void> {
    await this.runner?.noteWrite();
  }

  /** What is queued is still sent, if it can be. */
  leave(): void {
    this.queuing.abort();
    this.runner?.finish();
  }

  private say(word: Word): void {
    this.channel.postMessage(word);
  }

  private saySecret(): void {
    const secret = secrets.get(this.workspaceId);
    if (secret) this.say({ kind: 'secret', secret });
  }

  private hear(word: Word): void {
    if (word.kind === 'hello') {
      this.saySecret();
      if (this.activity) this.say({ kind: 'activity', activity: this.activity });
    } else if (word.kind === 'activity') {
      if (!this.runner) this.show(word.activity);
    } else if (word.kind === 'tryNow') {
      this.runner?.tryNow();
    } else if (word.secret.at > (secrets.get(this.workspaceId)?.at ?? 0)) {
      secrets.set(this.workspaceId, word.secret);
      this.runner?.tryNow();
    }
  }

  private async readLogin(): Promise<Connection | undefined> {
    const connection = await readConnection(this.workspaceId);
    const secret = secrets.get(this.workspaceId);
    const fits = secret && secret.address === connection?.address && secret.user === connection.user;
    return fits ? { ...connection, password: connection.password ?? secret.password } : connection;
  }

  private lead(): Promise<void> {
    const { workspaceId } = this;
    if (this.queuing.signal.aborted) return Promise.resolve();
    this.runner = new Runner({
      workspaceId,
      readConnection: () => this.readLogin(),
      queuedCount: () => queuedCount(workspaceId),
      refusedCount: async () => (await readRefused(workspaceId)).length,
      open: (connection, signal) => new Couch(connection, { signal, pageOrigin: location.origin }),
      round: ({ mode }, job) => (mode === 'follow' ? followRound(job) : syncRound(job)),
      tell: (activity) => {
        this.activity = activity;
        this.show(activity);
        this.say({ kind: 'activity', activity });
      },
    });
    return this.runner.run();
  }
}
