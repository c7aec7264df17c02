import { isLoopback, type Login, readAddress } from '../../couch/address';

function readIfSound(text: string): Login | undefined {
  try {
    return readAddress(text);
  } catch {
    // Connecting says what is wrong with it.
    return undefined;
  }
}

/** Whether what is sent there crosses a network unencrypted. */
export function isExposed(text: string): boolean {
  const [scheme, place = ''] = readIfSound(text)?.address.split('://') ?? [];
  return scheme === 'http' && !isLoopback(place);
}

/** A login that was pasted inside the address goes to its own boxes, where the password is hidden. */
export function withLoginMoved<Typed extends Required<Login>>(typed: Typed): Typed {
  const login = readIfSound(typed.address);
  return login?.user || login?.password ? { ...typed, ...login } : typed;
}
