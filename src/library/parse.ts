import { analyse } from '../language/check';
import type { Fix } from '../language/diagnostic';
import { formatting } from '../language/format';
import { type Parsed, parse as parseText } from '../language/parse';
import { print as printTree } from '../language/print';
import type { Group } from '../model/filter';
import { errorAt, placeIn } from './error';
import { filters, workspaces } from './handles';
import { aString, oneOf, readOptions } from './options';
import type { Filter, FilterWarning, ParseOptions, PrintOptions } from './types';

const adviceOn = (fix: Fix): string => ('show' in fix ? ` Show them with \`${fix.show}: 'include'\`.` : '');

/** Throws the first error. `listName` is the saved list whose text it is. */
export function accepted(
  text: string,
  { filter, diagnostics }: Parsed,
  listName?: string,
): { filter: Group; warnings: FilterWarning[] } {
  if (!filter) {
    const fault = diagnostics.find(({ severity }) => severity === 'error');
    throw errorAt('filter', fault?.message ?? 'It cannot be read.', fault && placeIn(text, fault), listName);
  }
  return {
    filter,
    warnings: diagnostics.map((diagnostic) => ({
      kind: 'doubtful',
      message: diagnostic.message + diagnostic.fixes.map(adviceOn).join(''),
      place: placeIn(text, diagnostic),
    })),
  };
}

export function parse(text: string, options?: ParseOptions): Filter {
  aString(text, 'text');
  const { workspace } = readOptions(options, { workspace: workspaces.open });
  const parsed = workspace ? analyse(text, workspace.engine.directory()) : parseText(text);
  const { filter, warnings } = accepted(text, parsed);
  return filters.make({ warnings }, filter);
}

export function print(filter: Filter, options?: PrintOptions): string {
  const text = printTree(filters.open(filter, 'filter'));
  const { layout } = readOptions(options, { layout: oneOf(['written', 'indented']) });
  const changes = (layout === 'indented' && formatting(text)) || [];
  const pieces = changes.map(({ from, insert }, at) => text.slice(changes[at - 1]?.to ?? 0, from) + insert);
  return pieces.join('') + text.slice(changes.at(-1)?.to ?? 0);
}
