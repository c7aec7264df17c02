import { afterEach, expect, test, vi } from 'vitest';
import { testDelivery } from './payload';
import { attempt } from './post';

afterEach(() => vi.unstubAllGlobals());

test('mixed content is named, and nothing is asked', async () => {
  const fetch = vi.fn();
  vi.stubGlobal('fetch', fetch);
  const around = { appUrl: 'https://app.example/', now: () => 0, isOnline: () => true };
  const to = { url: 'http://hook.example/', secret: 's', number: 1 };
  expect((await attempt(to, testDelivery(around.appUrl, 0), around)).problem?.kind).toBe('mixed');
  expect(fetch).not.toHaveBeenCalled();
});
