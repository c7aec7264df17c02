import { code } from '../../language/diagnostic';
import { ME, peopleNamed } from '../../language/vocabulary/status';
import { findNamed, foldName, type Named } from '../../model/catalog';
import type { ClaimAbout } from '../writing/claims';
import type { Writer } from '../writing/writer';
import { on, oneOf, orMissing, type Said, spelt } from './clause';
import { isInbox, isLoneProject, isTeam, UUID } from './fields';

const spellingsOf = (things: readonly Named[], name: string): string[] =>
  findNamed(things, name).map(({ title }) => title);

export function remarkOnId(id: string, writer: Writer): void {
  if (!UUID.test(id) && !/^[A-Z][A-Z\d]*-\d+$/.test(id))
    writer.note('remark', `replace ${code(id)} with the id that it has in Linear.`);
}

function writePerson(role: string, name: string, negated: boolean, writer: Writer): Said {
  const { catalog, settings } = writer.directory;
  const say = (key: string, test: Record<string, unknown>): Said =>
    orMissing(negated ? role : undefined, `${role}.${key}`, test);
  if (foldName(name) === ME) return say('isMe', { eq: !negated });
  const ids = peopleNamed(catalog, settings, name);
  const people = catalog.people.filter(({ id }) => ids.includes(id));
  const emails = people.flatMap(({ email }) => email ?? []);
  if (UUID.test(name)) return say('id', oneOf([name], negated));
  if (name.includes('@') && emails.length === people.length)
    return say('email', spelt(name, emails, negated));
  const titles = people.map(({ title }) => title);
  if (catalog.people.every((person) => people.includes(person) || !titles.includes(person.title)))
    return say('name', spelt(name, titles, negated));
  for (const id of ids) remarkOnId(id, writer);
  return say('id', oneOf(ids, negated));
}

/** `#Name` as a project, whether or not that is exact. */
export function writeProjectName(name: string, negated: boolean, { directory }: Writer): Said {
  if (isInbox(name)) return undefined;
  const test = spelt(name, spellingsOf(directory.containers, name), negated);
  return orMissing(negated ? 'project' : undefined, 'project.name', test);
}

export function writeName({ word, name }: ClaimAbout<'name'>, negated: boolean, writer: Writer): Said {
  const { directory } = writer;
  switch (word) {
    case '@': {
      const test = spelt(name, spellingsOf(directory.catalog.labels, name), negated);
      return on(negated ? 'labels.every.name' : 'labels.name', test);
    }
    case 'status:': {
      const spellings = directory.statuses.filter((status) => foldName(status) === foldName(name));
      return on('state.name', spelt(name, spellings, negated));
    }
    case 'assignee:':
    case 'creator:':
      return writePerson(word.slice(0, -1), name, negated, writer);
    case 'id:':
      remarkOnId(name, writer);
      return on('id', oneOf([name], negated));
    case '#': {
      const spellings = spellingsOf(directory.containers, name);
      if (isLoneProject(spellings[0] ?? name, directory)) return writeProjectName(name, negated, writer);
      if (!isTeam(name, directory)) return undefined;
      writer.note('remark', 'a category is written as a team.');
      return on('team.name', oneOf(spellings, negated));
    }
    default:
      return undefined;
  }
}
