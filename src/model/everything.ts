import { newGroup } from './filter';
import { newId } from './ids';
import { unusedName } from './names';
import { DEFAULT_OPTIONS, type SavedList } from './saved-list';

/** A list with no filter, under a name that none of the others has. */
export function everythingBeside(others: readonly SavedList[]): SavedList {
  const name = unusedName('Everything', others);
  return { id: newId(), name, text: '', filter: newGroup(), options: DEFAULT_OPTIONS };
}
