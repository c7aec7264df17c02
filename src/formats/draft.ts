import type { CustomField, FieldType } from '../model/catalog';
import type { Comment, FieldValue, Item } from '../model/item';

export interface PersonDraft {
  /** The source's id, so that its filters can name the person. */
  readonly id?: string;
  readonly name?: string;
  readonly email?: string;
}

export interface LabelDraft {
  readonly title: string;
  readonly id?: string;
  readonly color?: string;
}

export interface ContainerDraft extends Pick<Item, 'title' | 'kind' | 'note'> {
  readonly type: 'project' | 'category';
  /** The source's id. With none, the container is known by its path. */
  readonly key?: string;
  /** The source's id, for a container that must still be known by its path. */
  readonly id?: string;
}

export interface FieldDraft extends Pick<CustomField, 'choiceIds'> {
  readonly title: string;
  readonly id?: string;
  readonly type: FieldType;
  /** For a link, the keys of the linked drafts. */
  readonly value: FieldValue | undefined;
}

type Resolved =
  | 'id'
  | 'type'
  | 'sourceKey'
  | 'parentId'
  | 'inInbox'
  | 'packageId'
  | 'labelIds'
  | 'sectionIds'
  | 'goalIds'
  | 'dependsOn'
  | 'assigneeIds'
  | 'creatorId'
  | 'comments'
  | 'fields';

/** An item as a file tells it, with names where the model has ids. What is not set may be undefined. */
export interface Draft extends Omit<Item, Resolved> {
  /** The source's id. It becomes the item's id, unless an earlier row has taken it. */
  readonly key?: string;
  /** What a newer export will know it by, where `key` holds only within this file. */
  readonly identity?: string;
  /** Other things that rows call it by: Jira's numeric id, Asana's name. */
  readonly aliases?: readonly string[];
  /** A task, when absent. */
  readonly type?: Item['type'];
  readonly line?: number;
  /** Outermost first. It applies when there is no parent, or the parent is not in the file. */
  readonly path?: readonly ContainerDraft[];
  /** A key or an alias, which may come later in the file; or an earlier draft itself. */
  readonly parent?: string | Draft;
  readonly package?: string;
  readonly dependsOn?: readonly string[];
  readonly labels?: readonly (string | LabelDraft)[];
  readonly sections?: readonly string[];
  readonly assignees?: readonly PersonDraft[];
  readonly creator?: PersonDraft;
  readonly comments?: readonly (Omit<Comment, 'authorId'> & { readonly author?: PersonDraft })[];
  readonly fields?: readonly FieldDraft[];
}
