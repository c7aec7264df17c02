import { existsSync } from 'node:fs';

const WITH_SCHEME = /^\s*[a-z][a-z\d+.-]+:\/\//i;
/** `user:password@host/name` is taken for an address too, or the error about a missing file would repeat it. */
const WITH_LOGIN = /^[^\s/\\:]+:.+@[^@]+\//;

export function isAddress(argument: string): boolean {
  return WITH_SCHEME.test(argument) || (WITH_LOGIN.test(argument) && !existsSync(argument));
}

/** For an error that repeats an argument, which may be an address in the wrong place. */
export function withoutLogins(message: string, args: readonly string[]): string {
  const logins = args.flatMap(
    (argument) => /^(?:--[\w-]+=)?https?:(\/\/[^/:]*:.+@)/i.exec(argument)?.[1] ?? [],
  );
  return logins.reduce((text, login) => text.replaceAll(login, '//'), message);
}
