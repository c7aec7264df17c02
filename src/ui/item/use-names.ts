import type { Label } from '../../model/catalog';
import { useItemTitles } from '../../state/item-reading';
import { useWorkspace } from '../../state/workspace-store';
import type { Scalar } from './formats';
import type { Source } from './properties';
import { ROOTS } from './sources';

export function useNames(source: Source, values: readonly Scalar[]): Omit<Label, 'id'>[] {
  const catalog = useWorkspace((state) => state.directory.catalog);
  const namesItems = source.from === 'items' || source.from === 'places' || source.from === 'packages';
  const titles = useItemTitles(namesItems ? values.map(String) : []);
  return values.map((value) => {
    if (source.from === 'catalog') {
      return catalog[source.collection].find(({ id }) => id === value) ?? { title: '…' };
    }
    if (source.from === 'choices') {
      return { title: source.choices.find(([choice]) => choice === value)?.[1] ?? String(value) };
    }
    const root = ROOTS.find((option) => option.value.value === value);
    return { title: namesItems ? (root?.label ?? titles.get(String(value)) ?? '…') : String(value) };
  });
}
