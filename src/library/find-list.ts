import { foldName } from '../model/catalog';
import type { SavedList } from '../model/saved-list';
import { ListsmithError } from './error';

/** Case counts only among lists whose names differ in nothing else. */
export function findList(
  lists: readonly SavedList[],
  name: string,
  warn: (message: string) => void,
): SavedList {
  const alike = lists.filter((list) => foldName(list.name) === foldName(name));
  const exact = alike.filter((list) => list.name === name);
  const [found, ...others] = exact.length > 0 ? exact : alike;
  if (!found) {
    const known = lists.map((list) => `“${list.name}”`).join(', ') || 'none';
    throw new ListsmithError('option', `The file has no list called “${name}”. It has ${known}.`);
  }
  if (others.length > 0) warn(`Several lists are called “${name}”. This is the first.`);
  return found;
}
