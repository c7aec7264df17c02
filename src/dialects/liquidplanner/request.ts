import { code } from '../../language/diagnostic';
import { DialectError } from '../dialect';
import { asFields, asText, entryOf, oneOrMore, readJson } from '../reading/data';
import { isQuoted, opensQuote, quotedLength } from './filter-string';

/** What was pasted, taken apart. */
export interface Request {
  readonly filters: string[];
  /** From `custom_field[Name]=Value`, which stands outside the conjunction. */
  readonly picks: (readonly [name: string, value: string])[];
  readonly settings: Record<string, string>;
  isOr: boolean;
  /** The URL up to its `?`. */
  path?: string;
}

const SETTINGS = /^(limit|order|page|include|depth|leaves|flat|pretty|item_context|filter_context)$/;
const FILTER_START = /^(filter(_conjunction|\[|%5B|=)|custom_field(\[|%5B|:|%3A))/i;
const QUERY_START = /^([?&]|filter(_conjunction|\[|%5B|\s*=)|custom_field(\[|%5B)|\w+(%[\da-f]{2}|\+))/i;
const URL_START = /^(GET\s+)?(https?:\/\/|\/|[\w.:/-]+\?)/i;

/** A `%` that starts no escape is itself, and so is a `+` in text that has spaces of its own. */
function decoded(text: string): string {
  return (/\s/.test(text.trim()) ? text : text.replaceAll('+', ' ')).replace(
    /(%[\da-f]{2})+/gi,
    (escapes) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        return escapes;
      }
    },
  );
}

function endsInsideQuote(parameter: string): boolean {
  const start = parameter.search(/(?<=[\s=])["'“‘]/);
  return start >= 0 && quotedLength(parameter.slice(start)) === 0;
}

/** A query that is not encoded may have an `&` in a value, as in `name contains R&D`. */
function parametersOf(query: string): string[] {
  const parameters: string[] = [];
  let [isOpen, hasSpaces] = [false, false];
  for (const piece of query.replace(/&(\.{3}|…)$/, '').split('&')) {
    const last = parameters.at(-1) ?? '';
    const looksNew = /^\w+(\[\])?=/.test(piece) || piece === '' || !hasSpaces;
    if (FILTER_START.test(piece.trimStart()) || parameters.length === 0 || (looksNew && !isOpen)) {
      parameters.push(piece);
      [isOpen, hasSpaces] = [endsInsideQuote(piece), /\s/.test(piece)];
    } else {
      parameters[parameters.length - 1] = `${last}&${piece}`;
      isOpen &&= !/["'”’]\s*$/.test(piece);
    }
  }
  return parameters.map((parameter) => decoded(parameter).trim()).filter(Boolean);
}

function addParameter(request: Request, parameter: string): void {
  const [head = '', name = '', index] = /^(\w+)(?:\[([^\]]*)\])?\s*=/.exec(parameter) ?? [];
  const value = parameter.slice(head.length).trim();
  if (name === 'filter') request.filters.push(value);
  else if (name === 'custom_field' && index !== undefined) request.picks.push([index, value]);
  else if (name === 'filter_conjunction')
    request.isOr = entryOf({ AND: false, OR: true }, value.replace(/["']/g, '').toUpperCase(), 'conjunction');
  else if (SETTINGS.test(name)) request.settings[name] = value;
  else request.filters.push(parameter);
}

function addQuery(request: Request, query: string): void {
  for (const parameter of parametersOf(query.replace(/^\?/, ''))) addParameter(request, parameter);
}

function addUrl(request: Request, url: string): void {
  const [path = '', ...query] = url.replace(/^GET\s+|\sHTTP\/[\d.]+$/gi, '').split('?');
  request.path = path.replace(/\\$/, '');
  addQuery(request, query.join('?'));
}

/** As a shell would split them. */
function wordsOf(command: string): string[] {
  return (command.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|\S)+/gs) ?? []).map((word) =>
    word.replace(
      /"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/gs,
      (_, double?: string, single?: string, bare?: string) =>
        double === undefined ? (single ?? bare ?? '') : double.replace(/\\(["\\$`])/g, '$1'),
    ),
  );
}

/** Only the address and the data are looked at, so that no password or token reaches a message. */
function addCurl(request: Request, command: string): void {
  // The vendor's page prints some lines without their address: `curl[]=…`, `curl[Name]=…`.
  if (command.startsWith('[')) {
    addQuery(request, (command.startsWith('[]') ? 'filter' : 'custom_field') + command);
    return;
  }
  // It also leaves an address with spaces unquoted, which then runs up to the next option.
  const [bare] = /(?<=\s)https?:\/\/[^\s?]*\?.*?(?=\s--?[a-z]|\s\||$)/is.exec(command) ?? [];
  const words = wordsOf(bare ? command.replace(bare, '') : command);
  const url = bare?.replace(/\\([[\]&=])/g, '$1') ?? words.find((word) => URL_START.test(word));
  if (url === undefined) throw new DialectError('This `curl` line has no address.');
  addUrl(request, url.replace(/\\([[\]])/g, '$1'));
  for (const [index, word] of words.entries()) {
    const option = words[index - 1] ?? '';
    if (/^(--data-urlencode|--url-query)$/.test(option)) addParameter(request, word);
    else if (/^(-G?d|--data(-raw)?)$/.test(option)) addQuery(request, word);
  }
}

function addLine(request: Request, line: string): void {
  const bare = line.replace(/(?<=["'”’])[.,]$/, '');
  const text = opensQuote(line) && isQuoted(bare) ? bare.slice(1, -1).trim() : line;
  const [curl] = /^([%$]\s*)?curl(?=[\s[])/.exec(text) ?? [];
  if (curl) addCurl(request, text.slice(curl.length));
  else if (URL_START.test(text)) addUrl(request, text);
  else if (QUERY_START.test(text) || /&filter(_conjunction|\[\])=/.test(text)) addQuery(request, text);
  else addParameter(request, text);
}

/** A list of filter strings, or the parameters as an HTTP library takes them. */
function addJson(request: Request, json: unknown): void {
  const parameters = Array.isArray(json) ? { filter: json } : asFields(json, 'A request');
  for (const [name, values] of Object.entries(parameters)) {
    for (const value of oneOrMore(values))
      addParameter(request, `${name}=${typeof value === 'boolean' ? value : asText(value, code(name))}`);
  }
}

export function parseRequest(text: string): Request {
  const request: Request = { filters: [], picks: [], settings: {}, isOr: false };
  if (/^\s*[[{]/.test(text)) addJson(request, readJson(text));
  else {
    const joined = /^\s*[%$]?\s?curl\s/.test(text) ? text.replace(/\\\r?\n/g, ' ') : text;
    for (const line of joined.split(/[\r\n]+/)) if (line.trim() !== '') addLine(request, line.trim());
  }
  return request;
}
