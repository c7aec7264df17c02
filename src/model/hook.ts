/** The part of a list's webhook that travels with the list. Whether it is on, and its secret, stay on a device. */
export interface Hook {
  readonly url: string;
}

const LONGEST_URL = 2000;
const EXAMPLE = 'such as https://example.com/hook';

/** Why events cannot be sent there. It never repeats the text, which may hold a token. */
export function refusalOfHookUrl(text: string): string | undefined {
  if (!/^https?:\/\//i.test(text)) return `The URL must start with https:// or http://, ${EXAMPLE}.`;
  if (!URL.canParse(text) || /[\s\p{Cc}]/u.test(text)) return `Enter a URL, ${EXAMPLE}.`;
  if (text.length > LONGEST_URL) return 'The URL is longer than 2,000 characters.';
  const { username, password } = new URL(text);
  return username || password ? 'The URL must not hold a user name or a password.' : undefined;
}
