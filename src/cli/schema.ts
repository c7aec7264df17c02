import { printSchema } from 'graphql';
import { graphqlSchemaFor } from '../api/graphql/schema';
import { listFields } from '../api/schemas/field-list';
import { jsonSchemaFor } from '../api/schemas/json-schema';
import { MappingError, mappingFor } from '../api/schemas/mapping';
import { nearest } from '../language/checks/nearest';
import { type Catalog, EMPTY_CATALOG } from '../model/catalog';
import { CHOICE_FLAGS, REPEATABLE_FLAGS, readChoices } from './choices';
import { Failure } from './failure';
import { fieldTableLines } from './field-table';
import { readFlags } from './flags';
import { existingPaths, loadFiles } from './load-file';
import { harmless, harmlessJsonLines, printLines } from './terminal';

const FORMATS = ['table', 'json'] as const;

type Writer = (catalog: Catalog, format?: (typeof FORMATS)[number]) => Iterable<string>;

const WRITERS = new Map<string, Writer>([
  ['graphql', (catalog) => [harmless(printSchema(graphqlSchemaFor({ catalog })))]],
  ['json-schema', (catalog) => harmlessJsonLines(jsonSchemaFor(catalog))],
  ['mapping', (catalog) => harmlessJsonLines(mappingFor(catalog))],
  [
    'fields',
    (catalog, format) =>
      format === 'json'
        ? harmlessJsonLines({ fields: listFields(catalog) })
        : fieldTableLines(listFields(catalog)),
  ],
]);

const USAGE = `listsmith schema ${[...WRITERS.keys()].join('|')} [FILE]`;

function writerOf(kind: string | undefined): Writer {
  if (kind === undefined) throw new Failure(`Name the schema to print: ${USAGE}`);
  const writer = WRITERS.get(kind);
  if (writer) return writer;
  const meant = nearest(kind, WRITERS.keys());
  throw new Failure(`Unknown schema “${kind}”. ${meant ? `Did you mean ${meant}?` : `Write: ${USAGE}`}`);
}

export async function schema(args: readonly string[]): Promise<void> {
  const flags = readFlags(args, ['format', ...CHOICE_FLAGS], REPEATABLE_FLAGS);
  const [kind, ...rest] = flags.positionals;
  const write = writerOf(kind);
  if (kind !== 'fields' && flags.text('format') !== undefined)
    throw new Failure('--format is only for listsmith schema fields.');
  const format = flags.choice('format', FORMATS);
  const paths = existingPaths(rest, `Write: ${USAGE}`);
  const stray = paths.length === 0 && CHOICE_FLAGS.find((name) => flags.text(name) !== undefined);
  if (stray) throw new Failure(`--${stray} tells how to read a file. Name one: ${USAGE}`);

  const data =
    paths.length > 0 ? await loadFiles(paths, { now: Date.now(), choices: readChoices(flags) }) : undefined;
  try {
    await printLines(write(data?.catalog ?? EMPTY_CATALOG, format));
  } catch (error) {
    throw error instanceof MappingError ? new Failure(error.message) : error;
  }
}
