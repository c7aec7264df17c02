import { type Answer, type GraphqlApi, graphqlApi, type Source } from '../api/graphql/api';
import type { Variables } from '../api/graphql/limits';
import { Engine } from '../engine/engine';
import type { RegexRunner } from '../engine/query';
import { findList } from '../library/find-list';
import { runRegex } from '../library/run-regex';
import { VISIBILITIES } from '../model/saved-list';
import { isObject } from '../model/shapes';
import { CHOICE_FLAGS, REPEATABLE_FLAGS, readChoices } from './choices';
import { CLOCK_FLAGS, readClock } from './clock-flags';
import { Failure } from './failure';
import { readFlags } from './flags';
import { regexAllowance } from './graphql-regexes';
import { SERVER_LIMITS, serveGraphql } from './graphql-server';
import { existingPaths, loadFiles } from './load-file';
import { portOf } from './serve';
import { harmlessJson, printLines, report } from './terminal';

const REQUEST_FLAGS = ['query', 'variables', 'operation'] as const;
const FLAGS = [...REQUEST_FLAGS, 'port', 'completed', 'archived', ...CLOCK_FLAGS, ...CHOICE_FLAGS] as const;

function variablesOf(text: string): Variables | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

async function print(answer: Answer): Promise<void> {
  await printLines([harmlessJson(answer)]);
  for (const { message } of answer.extensions?.warnings ?? []) report('warning', message);
  const errors = answer.errors?.map(({ message, locations: [place] = [] }) =>
    place ? `${message} (line ${place.line}, column ${place.column} of the query)` : message,
  );
  if (errors) throw new Failure(errors.join('\n'));
}

export async function graphql(args: readonly string[]): Promise<void> {
  const flags = readFlags(args, FLAGS, REPEATABLE_FLAGS);
  const paths = existingPaths(flags.positionals, "Quote a query: --query '{ items { totalCount } }'");
  if (paths.length === 0) throw new Failure('Name the file to read: listsmith graphql FILE --query TEXT');
  const port = flags.value('port', 'a number from 0 to 65535', portOf);
  const stray = REQUEST_FLAGS.find((name) => flags.text(name) !== undefined);
  if (port !== undefined && stray) throw new Failure(`Give --${stray} or --port, not both.`);
  const query = flags.text('query');
  if (port === undefined && query === undefined)
    throw new Failure('Give --query TEXT to answer once, or --port N to serve.');
  const variables = flags.value('variables', 'a JSON object such as {"first": 10}', variablesOf);
  const shown = {
    completed: flags.choice('completed', VISIBILITIES),
    archived: flags.choice('archived', VISIBILITIES),
  };
  const { clock, settings } = readClock(flags);

  const data = await loadFiles(paths, { now: clock.now, choices: readChoices(flags) });
  const apiWith = (run: RegexRunner, most?: Source['most']): GraphqlApi => {
    const engine = new Engine({ ...data, settings: { ...data.settings, ...settings } }, run);
    return graphqlApi({ engine, markRegex: run, findList, shown, most });
  };
  if (port === undefined) {
    const request = { query: query ?? '', variables, operationName: flags.text('operation') };
    return print(await apiWith(runRegex)(request, clock));
  }
  const { run, renew } = regexAllowance(runRegex);
  const api = apiWith(run, SERVER_LIMITS);
  const url = await serveGraphql(port, (request) => {
    renew();
    return api(request, readClock(flags).clock);
  });
  await printLines([`Listsmith is serving GraphQL at ${url}`]);
}
