import { isoLocalMoment, type Moment, parseLocalMoment } from '../model/days';

const MOMENT = /^([^T]+T\d+:\d+)(?::([0-5]\d(?:\.\d{1,3})?))?(Z?)$/;

/** Reads `2026-03-18T14:30`, perhaps with `:05` or `:05.250`. It is on the viewer's clock unless it ends in `Z`. */
export function parseMoment(text: string): Moment | undefined {
  const [, minute = '', seconds = 0, utc] = MOMENT.exec(text) ?? [];
  const local = parseLocalMoment(minute);
  if (local === undefined) return undefined;
  const start = utc ? Date.parse(`${minute.replace(/T(?=\d:)/, 'T0')}Z`) : local;
  return start + Math.round(Number(seconds) * 1000);
}

/** What follows the minute: `:05.250`, `:05` or nothing. */
export function secondsOf(moment: Moment): string {
  const date = new Date(moment);
  const [seconds, milliseconds] = [date.getSeconds(), date.getMilliseconds()];
  const whole = `:${String(seconds).padStart(2, '0')}`;
  if (milliseconds > 0) return `${whole}.${String(milliseconds).padStart(3, '0')}`;
  return seconds > 0 ? whole : '';
}

export const wallClockOf = (moment: Moment): string => isoLocalMoment(moment) + secondsOf(moment);

/** On the viewer's clock, but for the hour that it shows twice when summer time ends. */
export function spellMoment(moment: Moment): string {
  const local = wallClockOf(moment);
  return parseMoment(local) === moment ? local : new Date(moment).toISOString();
}
