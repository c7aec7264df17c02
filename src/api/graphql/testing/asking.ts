import { expect } from 'vitest';
import type { Engine } from '../../../engine/engine';
import { markRegex } from '../../../engine/rows/mark-regex';
import { findList } from '../../../library/find-list';
import { parseLocalMoment } from '../../../model/days';
import { graphqlApi, type Source } from '../api';

/** One engine's API, on Wednesday 18 March 2026 unless told otherwise. Answers are as a client gets them. */
export function asking(
  engine: Engine,
  source: Partial<Source> = {},
  clock = { now: parseLocalMoment('2026-03-18T10:30') },
) {
  const api = graphqlApi({ engine, findList, markRegex: async (job) => markRegex(job), ...source });
  const answer = async (query, variables = {}) =>
    JSON.parse(JSON.stringify(await api({ query, variables }, clock)));
  async function data(query, variables = {}) {
    const { data, errors } = await answer(query, variables);
    expect(errors, JSON.stringify(variables)).toBeUndefined();
    return data;
  }
  return {
    answer,
    data,
    error: async (query, variables = {}) => (await answer(query, variables)).errors?.[0].message,
    /** In order, with spaces between. */
    ids: async (args) =>
      (await data(`{ items(${args}) { nodes { id } } }`)).items.nodes.map(({ id }) => id).join(' '),
  };
}
