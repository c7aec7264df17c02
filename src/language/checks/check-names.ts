import { foldName } from '../../model/catalog';
import type { Directory } from '../../model/workspace';
import { code, type Diagnostic, replacing, warning } from '../diagnostic';
import { isNameKind, namesOf } from '../names';
import { parse } from '../parse';
import { NOUNS, spellForm } from '../spelling';
import { type Token, tokensOf } from '../tokenize';
import { ME, peopleNamed } from '../vocabulary/status';
import type { Form, NameKind } from '../vocabulary/word';
import { withSpaces } from './unknown-words';

/** Finding the nearest name takes time, and nobody reads so many. */
const MOST_WARNINGS = 50;

export function isKnownName(kind: NameKind, name: string, directory: Directory): boolean {
  return kind === 'person'
    ? peopleNamed(directory.catalog, directory.settings, name).length > 0
    : namesOf(kind, directory).get(name) !== undefined;
}

function likelyMeant(
  token: Token,
  form: Form,
  kind: NameKind,
  name: string,
  directory: Directory,
): string | undefined {
  const isBare = token.text.endsWith(name);
  // `!isScheduled` is NOT as other languages write it.
  const negated = isBare && kind === 'section' ? name.replace(/^\((.+)\)$/, '$1') : '';
  if (/^[^\d!]/.test(negated) && parse(negated).filter) return `${negated} !`;
  const spaced = isBare ? withSpaces(token.text) : undefined;
  if (spaced) return spaced;
  const known = namesOf(kind, directory).nearest(name)?.name;
  return known && spellForm(form, known) + (token.kind === 'open' ? '(' : '');
}

/** Warns of names that the workspace lacks. It works on tokens, so unfinished text is checked too. */
export function checkNames(text: string, directory: Directory): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const token of tokensOf(text)) {
    if (warnings.length === MOST_WARNINGS) break;
    if ((token.kind !== 'word' && token.kind !== 'open') || token.problem) continue;
    const { word, argument: name = '' } = token;
    const form = word?.form;
    if (!form || !isNameKind(form.argument) || isKnownName(form.argument, name, directory)) continue;
    if (form.argument === 'person' && foldName(name) === ME) {
      warnings.push(
        warning(token, `${code(token.text)} matches nothing until you say who you are in Settings.`),
      );
      continue;
    }
    const outcome = form.argument === 'field' ? 'so its value is always missing' : 'so this matches nothing';
    const message = `No ${NOUNS[form.argument] ?? form.argument} is named ${code(name)}, ${outcome}.`;
    const meant = likelyMeant(token, form, form.argument, name, directory);
    warnings.push(
      meant
        ? warning(token, `${message} Did you mean ${code(meant)}?`, replacing(token, meant))
        : warning(token, message),
    );
  }
  return warnings;
}
