import { MINUTE_MS, type Moment } from '../../../model/days';
import type { ChecklistEntry } from '../../../model/item';
import { isObject } from '../../../model/shapes';
import type { Draft } from '../../draft';
import type { Problem } from '../../reading';
import { meansNothing, parseJsonList } from '../../table/cells';
import { parseDate } from '../../table/dates';
import type { Row } from '../../table/grid';
import type { CellReader, Table } from '../../table/table';
import { personNamed } from '../columns';
import { nameOf } from '../entry';
import { type DayAndTime, nearestDay, offsetOf, onViewersClock, parseEpoch, writtenDay } from '../times';
import { wholeDayReader } from '../whole-days';
import { WHOLE_DAY_HOUR } from './terms';

const WHOLE_DAY = /(^|[\sT])0?4:00(:00)?(?![:\d]|\s*p\.?m)/i;
const WHOLE_DAY_MS = WHOLE_DAY_HOUR * 60 * MINUTE_MS;

type TaskDate = DayAndTime & { readonly moment: Moment };

/** Only the twin, such as `11/3/2025, 4:00:00 AM GMT+5:30`, shows the author's clock. */
function byTwin(moment: Moment, twin: string): DayAndTime {
  if (twin.includes(':') && !WHOLE_DAY.test(twin)) return onViewersClock(moment);
  const offset = /(?:GMT|UTC|[\dM] ?)([+-]\d\d?(?::?\d\d)?)$/i.exec(twin.includes(':') ? twin : '')?.[1];
  return {
    day: offset
      ? writtenDay({ wall: moment + offsetOf(offset) * MINUTE_MS })
      : nearestDay(moment - WHOLE_DAY_MS),
  };
}

/** Readers for columns of milliseconds since 1970, each with its twin in words. */
export function dateReaders(table: Table, problems: Problem[]): (heading: string) => CellReader<TaskDate> {
  const cellsOf = (heading: string): CellReader<string>[] => [
    table.text(heading),
    table.text(`${heading} Text`),
  ];
  const twinless = ['Due Date', 'Start Date']
    .map(cellsOf)
    .flatMap(([own, twin]) =>
      table.rows.flatMap((row) => (twin?.(row) ? [] : (parseEpoch(own?.(row) ?? '') ?? []))),
    );
  const wholeDay = wholeDayReader(twinless, WHOLE_DAY_HOUR, problems);
  return (heading) => {
    const [own, twin] = cellsOf(heading);
    const [ownDate, twinDate] = [table.date(heading), table.date(`${heading} Text`, 'month-first')];
    return (row) => {
      const [cell = '', words] = [own?.(row), twin?.(row)];
      const moment = parseEpoch(cell);
      if (moment !== undefined) return { moment, ...(words ? byTwin(moment, words) : wholeDay(moment)) };
      // A spreadsheet rounds the number to 1.76212E+12, but leaves the twin.
      const date = words && (cell === '' || /E\+/i.test(cell)) ? twinDate(row) : ownDate(row);
      return date?.time === '04:00' ? { ...date, time: undefined } : date;
    };
  };
}

/** `null` stands for an empty cell, and `\n` for a line break. */
export function textReader(table: Table, which: string | readonly string[]): CellReader<string> {
  const text = table.text(which);
  return (row) => {
    const cell = text(row);
    return cell === 'null' ? undefined : cell?.replaceAll('\\n', '\n');
  };
}

export function listReader(table: Table, which: string | readonly string[]): (row: Row) => string[] {
  const list = table.list(which, /,/);
  return (row) => list(row).filter((entry) => entry !== 'null');
}

/** `{"Checklist": ["Step", …]}`. */
export function parseChecklists(cell: string): ChecklistEntry[] | undefined {
  const [checklists] = parseJsonList(`[${cell}]`) ?? [];
  if (typeof checklists !== 'object' || checklists === null) return undefined;
  const steps = Object.values(checklists).flat();
  const entries = steps.flatMap((step) => {
    const title = nameOf(step);
    return title === undefined
      ? []
      : { title, ...(isObject(step) && step.resolved === true && { done: true }) };
  });
  return entries.length === steps.length ? entries : undefined;
}

/** `[{"text": …, "by": …, "date": …}]`. Anything else is kept whole, as one comment. */
export function parseComments(cell: string): Draft['comments'] {
  if (meansNothing(cell)) return [];
  return (parseJsonList(cell) ?? [cell]).map((comment) => {
    if (!isObject(comment)) return { text: nameOf(comment) ?? cell };
    return {
      text: nameOf(comment.text) ?? cell,
      author: personNamed(nameOf(comment.by)),
      createdAt: parseDate(nameOf(comment.date) ?? '', 'month-first')?.moment,
    };
  });
}
