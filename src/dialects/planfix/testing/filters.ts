import { parseLocalMoment } from '../../../model/days';

export const filter = (type, value: unknown = 1, operator = 'equal', rest = {}) =>
  JSON.stringify({ type, operator, value, ...rest });

export const custom = (type, field, value, operator = 'equal') => filter(type, value, operator, { field });

export const on = (dateType, dateValue?) => ({ dateType, dateValue });

export const range = (dateFrom, dateTo, dateType = 'otherRange') => ({ dateType, dateFrom, dateTo });

export const at = (text) => parseLocalMoment(text);

/** Fields from `id/title/type`, or from `title/type`, whose title is their id. */
export const fieldsOf = (text) =>
  text.split(/\s*[;\n]\s*/).map((entry) => {
    const [type, title, id = title] = entry.split('/').reverse();
    return { id, title, type };
  });

export const sorted = (ids) => ids.split(' ').sort().join(' ');
