import type { Concealment } from '../../engine/explaining/explain';
import type { Gate } from '../../engine/explaining/explain-options';
import { insertNode, updateNode } from '../../language/edits';
import { isNegated } from '../../language/meaning';
import { typesNamed } from '../../language/uses';
import { newGroup, newWord } from '../../model/filter';
import type { ItemType } from '../../model/item';
import type { ListOptions } from '../../model/saved-list';
import { editFilter, useFilter } from '../../state/filter-store';
import { setOptions } from '../../state/lists';
import { useWorkspace } from '../../state/workspace-store';
import { showToast } from '../kit';

/** One click, and one step to undo. */
export interface Remedy {
  readonly label: string;
  readonly apply: () => void;
}

/** Something other than a condition that keeps items from the rows. */
export interface Obstacle {
  readonly text: string;
  readonly remedy?: Remedy;
}

const setting = (label: string, values: Partial<ListOptions>): Remedy => ({
  label,
  apply: () => setOptions(values),
});

function editing(label: string, step: string, edit: Parameters<typeof editFilter>[1]): Remedy {
  return {
    label,
    apply() {
      // An edit of the tree would overwrite the unfinished text.
      const refusal = useFilter.getState().behind ? 'Finish the RPN text first.' : editFilter(step, edit);
      if (refusal) showToast(refusal);
    },
  };
}

/** Undefined for the filter as a whole, which cannot be muted. */
export function muting(nodeId: string): Remedy | undefined {
  if (useFilter.getState().filter.id === nodeId) return undefined;
  return editing('Mute this condition', 'muting a condition', (filter) =>
    updateNode(filter, nodeId, (node) => ({ ...node, muted: true })),
  );
}

/** Adds a row that every type now in the list passes, and that names one more. */
function naming(type: ItemType, plural: string): Remedy | undefined {
  const { filter: now } = useFilter.getState();
  if (now.operator !== 'all' || isNegated(now)) return undefined;
  return editing(`Let ${plural} in`, `letting ${plural} in`, (filter) => {
    const named = typesNamed(filter, useWorkspace.getState().directory.lists);
    const guests = ['category', 'package', 'contact'].filter((name) => name === type || named.has(name));
    const row = newGroup(
      'any',
      ['task', 'project', ...guests].map((name) => newWord(`type:${name}`)),
    );
    return insertNode(filter, { groupId: filter.id, index: filter.children.length }, row);
  });
}

export function gateObstacle(kind: Gate['kind'], options: ListOptions, type?: ItemType): Obstacle {
  if (kind === 'search') {
    return {
      text: `The search box asks for “${options.search?.trim()}”`,
      remedy: setting('Clear the search', { search: undefined }),
    };
  }
  if (kind === 'type') {
    const plural = type === 'contact' ? 'contacts' : 'categories';
    return {
      text: `A list holds ${type ? plural : 'categories and contacts'} only when its filter names their type`,
      remedy: type && naming(type, plural),
    };
  }
  const state = kind === 'completed' ? 'done' : 'archived';
  const hidden = options[kind] === 'hide';
  return {
    text: hidden ? `The list hides ${state} items` : `The list shows only ${state} items`,
    remedy: setting(hidden ? `Include ${state} items` : 'Include the others', { [kind]: 'include' }),
  };
}

export function concealmentObstacle(concealment: Concealment, options: ListOptions): Obstacle {
  const { tree, limit, offset = 0, limitPerGroup, groupBy } = options;
  switch (concealment.kind) {
    case 'limit': {
      const { place } = concealment;
      const where = limitPerGroup && groupBy && !tree ? ' in its group' : '';
      if (place <= offset) {
        return {
          text: `It is number ${place}${where}, and the list skips the first ${offset}`,
          remedy: setting('Skip no rows', { offset: undefined, limit: limit && limit + offset }),
        };
      }
      return {
        text: `It is number ${place - offset}${where}, and the limit is ${limit}`,
        remedy: setting(`Raise the limit to ${place - offset}`, { limit: place - offset }),
      };
    }
    case 'branch': {
      const { closedIds, title } = concealment;
      const before = tree?.toggled ?? [];
      const toggled = [
        ...before.filter((id) => !closedIds.includes(id)),
        ...closedIds.filter((id) => !before.includes(id)),
      ];
      const byDepth = before.includes(closedIds[0] ?? '') ? '' : `, which opens to level ${tree?.depth}`;
      return {
        text: `${title} is closed in the tree${byDepth}`,
        remedy: setting('Open its branch', { tree: { ...tree, toggled } }),
      };
    }
    case 'collapsedGroup':
      return {
        text: 'Its group is collapsed',
        remedy: setting('Expand the groups', { collapsed: undefined }),
      };
    case 'containersOnly':
      return {
        text: 'The tree shows only projects and categories',
        remedy: setting('Show tasks too', { tree: { ...tree, containersOnly: undefined } }),
      };
  }
}
