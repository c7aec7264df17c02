import { ChevronDown } from 'lucide-react';
import { type ComponentType, type ReactElement, useState } from 'react';
import { Dialog, DialogTrigger } from 'react-aria-components';
import { type Field, fieldsOf } from '../../language/fields';
import { type TreeOptions, VISIBILITIES, type Visibility } from '../../model/saved-list';
import { setOptions } from '../../state/lists';
import { changeTree } from '../../state/view';
import { useWorkspace } from '../../state/workspace-store';
import { counted } from '../counted';
import { type Closable, onDemand } from '../guide/on-demand';
import { Button, Menu, MenuItem, MenuSection, Popover, TextField } from '../kit';
import styles from './Results.module.css';

const SortPanel = onDemand(async () => (await import('./SortPanel')).SortPanel);
const ColumnsPanel = onDemand(async () => (await import('./ColumnsPanel')).ColumnsPanel);

const DONE_CHOICES: Readonly<Record<Visibility, string>> = {
  hide: 'Open items',
  include: 'Open and done items',
  only: 'Done items only',
};
const ARCHIVED_CHOICES: Readonly<Record<Visibility, string>> = {
  hide: 'Hide archived items',
  include: 'Include archived items',
  only: 'Archived items only',
};
const ARCHIVED_NOTES: Readonly<Record<Visibility, string>> = {
  hide: '',
  include: ', archived too',
  only: ', archived only',
};

const USUAL_GROUPS = ['path', 'labels', 'priority', 'dueDate', 'scheduleDate', 'status', 'assignee', 'type'];
const NO_GROUP = 'no group';
const DEPTHS = [1, 2, 3, 4, 5, 6];

function opener(text: string): ReactElement {
  return (
    <Button className={styles.opener}>
      <span>{text}</span>
      <ChevronDown size={13} aria-hidden />
    </Button>
  );
}

function SearchBox(): ReactElement {
  const search = useWorkspace((state) => state.options.search ?? '');
  const searchFor = (text: string): void => setOptions({ search: text || undefined }, 'searching', true);
  return (
    <div className={styles.search} data-shared-undo>
      <TextField
        type="search"
        label="Search the list"
        hideLabel
        placeholder="Search…"
        value={search}
        onChange={searchFor}
      />
    </div>
  );
}

function ScopeMenu(): ReactElement {
  const completed = useWorkspace((state) => state.options.completed);
  const archived = useWorkspace((state) => state.options.archived);
  const section = (
    title: string,
    option: 'completed' | 'archived',
    chosen: Visibility,
    names: typeof DONE_CHOICES,
  ): ReactElement => (
    <MenuSection title={title} selectionMode="single" selectedKeys={[names[chosen]]}>
      {VISIBILITIES.map((choice) => (
        <MenuItem
          key={choice}
          id={names[choice]}
          onAction={() => setOptions({ [option]: choice }, 'choosing what the list shows')}
        >
          {names[choice]}
        </MenuItem>
      ))}
    </MenuSection>
  );
  return (
    <Menu trigger={opener(DONE_CHOICES[completed] + ARCHIVED_NOTES[archived])}>
      {section('Done', 'completed', completed, DONE_CHOICES)}
      {section('Archived', 'archived', archived, ARCHIVED_CHOICES)}
    </Menu>
  );
}

function GroupMenu(): ReactElement {
  const groupBy = useWorkspace((state) => state.options.groupBy);
  const fields = fieldsOf(useWorkspace((state) => state.directory.catalog));
  const chosen = fields.find((field) => field.name === groupBy);
  const usual = USUAL_GROUPS.flatMap((name) => fields.find((field) => field.name === name) ?? []);
  const others = fields
    .filter((field) => !usual.includes(field))
    .sort((left, right) => left.label.localeCompare(right.label));
  const group = (name?: string): void => setOptions({ groupBy: name, collapsed: undefined }, 'grouping');
  const choice = ({ name, label }: Field): ReactElement => (
    <MenuItem key={name} id={name} onAction={() => group(name)}>
      {label}
    </MenuItem>
  );
  const selection = { selectionMode: 'single', selectedKeys: [chosen?.name ?? NO_GROUP] } as const;
  return (
    <Menu trigger={opener(`Group: ${chosen?.label ?? 'None'}`)}>
      <MenuSection title="Group by" {...selection}>
        <MenuItem id={NO_GROUP} onAction={() => group()}>
          None
        </MenuItem>
        {usual.map(choice)}
      </MenuSection>
      <MenuSection title="More fields" {...selection}>
        {others.map(choice)}
      </MenuSection>
    </Menu>
  );
}

const TREE_SWITCHES = [
  ['containersOnly', 'Containers only'],
  ['emptyContainers', 'Containers with no match too'],
] as const;

function TreeMenu({ tree }: { readonly tree: TreeOptions }): ReactElement {
  return (
    <Menu trigger={opener(`Depth: ${tree.depth ?? 'All'}${tree.containersOnly ? ', containers' : ''}`)}>
      <MenuSection title="Depth" selectionMode="single" selectedKeys={[tree.depth ?? 'all']}>
        {[undefined, ...DEPTHS].map((depth) => (
          <MenuItem
            key={depth ?? 'all'}
            id={depth ?? 'all'}
            onAction={() => changeTree({ depth, toggled: undefined }, 'changing the depth')}
          >
            {depth ? counted(depth, 'level') : 'All levels'}
          </MenuItem>
        ))}
      </MenuSection>
      <MenuSection
        title="Show"
        selectionMode="multiple"
        selectedKeys={TREE_SWITCHES.flatMap(([name]) => (tree[name] ? name : []))}
      >
        {TREE_SWITCHES.map(([name, label]) => (
          <MenuItem
            key={name}
            id={name}
            onAction={() => changeTree({ [name]: !tree[name] || undefined }, 'choosing what the tree shows')}
          >
            {label}
          </MenuItem>
        ))}
      </MenuSection>
    </Menu>
  );
}

interface PanelButtonProps {
  readonly text: string;
  readonly title: string;
  readonly panel: ComponentType<Closable>;
  readonly isSet?: boolean;
}

function PanelButton({ text, title, panel: Panel, isSet }: PanelButtonProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <Button className={isSet ? styles.set : undefined}>{text}</Button>
      <Popover placement="bottom end">
        <Dialog aria-label={title} className={styles.panel} data-shared-undo>
          <Panel onClose={() => setOpen(false)} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

/** The choices that are kept with the list beside its filter. */
export function ViewOptions(): ReactElement {
  const tree = useWorkspace((state) => state.options.tree);
  const isSorted = useWorkspace(
    ({ options }) => options.sort.length > 1 || (options.limit ?? options.offset) !== undefined,
  );
  return (
    <div className={styles.options}>
      <SearchBox />
      <ScopeMenu />
      {tree ? <TreeMenu tree={tree} /> : <GroupMenu />}
      <PanelButton text="Sort" title="Sort and limit" panel={SortPanel} isSet={isSorted} />
      <Button
        aria-pressed={tree !== undefined}
        className={tree && styles.set}
        onPress={() => setOptions({ tree: tree ? undefined : {} }, 'switching the view')}
      >
        Tree
      </Button>
      <PanelButton text="Columns" title="Columns" panel={ColumnsPanel} />
    </div>
  );
}
