import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { elasticgraph } from '../../dialects/elasticgraph';
import { cases } from '../../dialects/fixtures/dialects.json';
import { portableFilters } from '../../dialects/testing/portable-filters';
import { translating } from '../../dialects/testing/translating';
import { Engine } from '../../engine/engine';
import { runRegexHere } from '../../engine/testing/engines';
import { cases as workspaces } from '../../engine/testing/random-workspaces';
import { suites } from '../../formats/fixtures/cases.json';
import backup from '../../formats/fixtures/marvin-backup.json';
import { readMarvinBackup } from '../../formats/marvin/backup';
import { analyse } from '../../language/check';
import { asking } from './testing/asking';

const SEED = Number(process.env.SEED ?? 20260318);

afterEach(() => vi.unstubAllEnvs());

test.each(cases.filter(({ dialect }) => dialect === 'elasticgraph'))('$input', async ({ input, ids }) => {
  vi.stubEnv('TZ', suites[0].settings.timeZone);
  const found = await asking(new Engine(readMarvinBackup(backup).data, runRegexHere)).ids(`filter: ${input}`);
  expect(found.split(' ').sort()).toEqual(ids.split(' ').sort());
});

/** Resolves to how many of the filters found something. */
async function expectAgreement(workspace, texts) {
  const engine = new Engine(workspace, runRegexHere);
  const [{ data }, { write, rows }] = [asking(engine), translating(elasticgraph, workspace)];
  let found = 0;
  // A custom field that the workspace lacks has no place in its schema.
  const fits = (text) => analyse(text, engine.directory()).filter && !/(link|field):"?nothing/i.test(text);
  for (const text of texts.filter(fits)) {
    const written = write(text).text;
    const { items } = await data(
      'query ($filter: ItemFilterInput) { items(filter: $filter) { nodes { id } } }',
      {
        filter: JSON.parse(written),
      },
    );
    expect(items.nodes.map(({ id }) => id).join(' '), written).toBe(await rows(written));
    if (items.nodes.length > 0) found++;
  }
  return found;
}

test('the conformance filters, translated, fit the types and find what the dialect finds', async () => {
  const texts = suites[0].cases.map(({ filter }) => filter);
  expect(await expectAgreement(readMarvinBackup(backup).data, texts)).toBeGreaterThan(100);
});

test('so do random filters', async () => {
  let found = 0;
  for (const [index, { data }] of fc.sample(workspaces, { seed: SEED, numRuns: 6 }).entries())
    found += await expectAgreement(data, fc.sample(portableFilters, { seed: SEED + index, numRuns: 40 }));
  expect(found).toBeGreaterThan(50);
});
