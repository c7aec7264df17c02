import { expect, test } from 'vitest';
import { refusalOfHookUrl } from './hook';

test.each([
  ['https://example.com/in?token=a@b', undefined],
  ['HTTP://localhost:3000', undefined],
  ['example.com', 'The URL must start'],
  ['javascript:alert(1)', 'The URL must start'],
  ['https://', 'Enter a URL'],
  ['https://example.com/a\nb', 'Enter a URL'],
  ['https://ann@example.com/', 'The URL must not hold'],
  [`https://example.com/${'a'.repeat(2000)}`, 'The URL is longer'],
])('the URL %#', (url, start) => {
  expect(refusalOfHookUrl(url)?.slice(0, start?.length)).toBe(start);
});
