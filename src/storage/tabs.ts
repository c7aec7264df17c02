const CHANNEL = 'listsmith';
const HOOK_CHANNEL = 'listsmith:hooks';

let channel: BroadcastChannel | undefined;
let hookChannel: BroadcastChannel | undefined;

function connected(): BroadcastChannel {
  channel ??= new BroadcastChannel(CHANNEL);
  return channel;
}

/** The message holds nothing: a tab reads what changed from storage, so it loses nothing by missing one. */
export function tellOtherTabs(): void {
  connected().postMessage('changed');
}

export function tellOfHooks(): void {
  hookChannel ??= new BroadcastChannel(HOOK_CHANNEL);
  hookChannel.postMessage('changed');
}

/** Channels of its own, since a channel does not hear itself: this tab's writes count too. */
export function onAnyWrite(listener: (of: 'workspace' | 'hooks') => void): void {
  new BroadcastChannel(CHANNEL).onmessage = () => listener('workspace');
  new BroadcastChannel(HOOK_CHANNEL).onmessage = () => listener('hooks');
}

export function onWriteElsewhere(listener: () => void): void {
  connected().onmessage = () => listener();
}
