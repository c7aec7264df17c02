import { code } from '../../language/diagnostic';
import { peopleNamed } from '../../language/vocabulary/status';
import { findNamed, foldName } from '../../model/catalog';
import type { Container } from '../../model/workspace';
import type { ClaimAbout } from '../writing/claims';
import { isAlways, partsBy } from '../writing/logic';
import type { Writer } from '../writing/writer';
import { EVERYONE_ID } from './attributes';
import { type Said, say, sayList } from './clause';

const isNumeric = (id: string): boolean => /^[1-9]\d*$/.test(id);

function sayIds(attribute: string, negated: boolean, ids: readonly string[], writer: Writer): Said {
  for (const id of ids.filter((each) => !isNumeric(each)))
    writer.note('remark', `replace ${code(id)} with its id in LiquidPlanner.`);
  return sayList(attribute, negated ? '!=' : '=', ids);
}

function sayPerson(attribute: string, name: string, negated: boolean, writer: Writer): Said {
  const { catalog, settings } = writer.directory;
  const ids = peopleNamed(catalog, settings, name);
  const operator = negated ? '!=' : '=';
  if (foldName(name) === 'me') return sayList(attribute, operator, ['me']);
  if (attribute === 'owner_id' && ids.join() === EVERYONE_ID)
    return sayList(attribute, operator, ['everyone']);
  if (ids.length > 0 && ids.every(isNumeric)) return sayIds(attribute, negated, ids, writer);
  // As stand-ins, these would have a meaning of their own.
  return /^(everyone|unassigned|0|-1)$/i.test(name) ? undefined : sayIds(attribute, negated, [name], writer);
}

/** A project inside a project is what LiquidPlanner calls a folder. */
function attributeFor({ type, path }: Container, { directory }: Writer): string {
  if (type === 'category') return 'package_id';
  const isProject = (title: string): boolean =>
    findNamed(directory.containers, title).every((above) => above.type === 'project');
  return path.some(isProject) ? 'parent_id' : 'project_id';
}

const SHALLOW: Readonly<Record<string, string>> = {
  package_id: 'LiquidPlanner finds only the tasks that are packaged there.',
  parent_id: 'LiquidPlanner finds only what lies directly in a folder.',
};

function sayInside(name: string, negated: boolean, writer: Writer): Said {
  if (foldName(name) === 'inbox') return undefined;
  const containers = findNamed(writer.directory.containers, name);
  const [attribute = 'project_id', another] = new Set(containers.map((each) => attributeFor(each, writer)));
  if (another) return undefined;
  const difference = SHALLOW[attribute];
  if (difference) writer.differs(difference);
  const ids = containers.map(({ id }) => id);
  return sayIds(attribute, negated, ids.length > 0 && ids.every(isNumeric) ? ids : [name], writer);
}

export function sayName({ word, name }: ClaimAbout<'name'>, negated: boolean, writer: Writer): Said {
  if (word === '@') return negated ? undefined : sayList('tags', 'include', [name]);
  if (word === 'id:') return sayIds('id', negated, [name], writer);
  if (word === 'assignee:') return sayPerson('owner_id', name, negated, writer);
  if (word === 'creator:') return sayPerson('created_by', name, negated, writer);
  return word === '#' ? sayInside(name, negated, writer) : undefined;
}

export function sayRelated({ word, body }: ClaimAbout<'related'>, negated: boolean, writer: Writer): Said {
  if (word === 'project' && isAlways(body)) return say('is_in_a_project', 'is', !negated);
  const parts = partsBy('any', body);
  const ids = parts.flatMap((part) => {
    const claim = part.kind === 'leaf' && !part.leaf.negated ? part.leaf.claim : undefined;
    return claim?.about === 'name' && claim.word === 'id:' ? claim.name : [];
  });
  if (ids.length === 0 || ids.length < parts.length) return undefined;
  if (word === 'parent') return sayIds('parent_id', negated, ids, writer);
  if (word !== 'project' && word !== 'anyAncestor') return undefined;
  writer.differs(
    'LiquidPlanner finds all that lies in a project of that id, and nothing if it is a folder or a package.',
  );
  return sayIds('project_id', negated, ids, writer);
}
