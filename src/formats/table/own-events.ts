import { isObject } from '../../model/shapes';
import { FormatError } from '../format-error';
import type { Problem } from '../reading';
import type { Source } from '../source';
import { Entry, entriesOf } from '../tools/entry';
import { isOwnPayload, payloadIn } from '../tools/shapes';

/** The saved bodies of a list's webhook, as the rows that the list held after the last of them. */
export function rowsOfOwnEvents(source: Source): Source | undefined {
  const bodies = [source.json].flat();
  if (!bodies.slice(0, 20).some((body) => isObject(body) && isOwnPayload(payloadIn(body)))) return undefined;
  const problems: Problem[] = [];
  const events = entriesOf(source, bodies, problems).flatMap(({ json, line }) => {
    const body = new Entry(payloadIn(json), problems, line);
    const { action, data } = body.json;
    if (isObject(data) && isOwnPayload(body.json))
      return action === 'test'
        ? []
        : { action, data, line: body.line ?? 0, at: body.moment('createdAt') ?? 0 };
    body.report('The entry is not from a Listsmith webhook, so it was left out.');
    return [];
  });
  const latest = new Map(
    events.sort((left, right) => left.at - right.at).map((each) => [each.data.id, each]),
  );
  const staying = [...latest.values()].filter(({ action }) => action !== 'remove');
  if (staying.length === 0)
    throw new FormatError(
      'It holds events of a Listsmith webhook, but only tests and items that left the list.',
    );
  const left = (latest.size - staying.length).toLocaleString('en');
  if (left !== '0')
    problems.push({
      message: `Items that left the list were left out: ${left}. A merge does not delete them.`,
    });
  return {
    ...source,
    json: staying.map(({ data }) => data),
    lines: staying.map(({ line }) => line),
    problems,
  };
}
