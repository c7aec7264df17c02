/** One condition in three languages: ours, JsonLogic, and MongoDB's for mingo and sift. */
export interface Condition {
  readonly rpn: string;
  readonly logic: unknown;
  readonly mongo: Record<string, unknown>;
}

function joining(rpn: string, name: string): (...parts: Condition[]) => Condition {
  return (...parts) => ({
    rpn: parts.map((part, place) => (place === 0 ? part.rpn : `${part.rpn} ${rpn}`)).join(' '),
    logic: { [name]: parts.map(({ logic }) => logic) },
    mongo: { [`$${name}`]: parts.map(({ mongo }) => mongo) },
  });
}

export const all = joining('&&', 'and');
export const any = joining('||', 'or');

export function not({ rpn, logic, mongo }: Condition): Condition {
  return { rpn: `${rpn} !`, logic: { '!': [logic] }, mongo: { $nor: [mongo] } };
}

export function holds(rpn: string, path: string, value: string): Condition {
  return { rpn, logic: { in: [value, { var: path }] }, mongo: { [path]: value } };
}

export const label = (name: string): Condition => holds(`@${name}`, 'labelIds', name);

export function is(rpn: string, path: string, value: string | number): Condition {
  return { rpn, logic: { '===': [{ var: path }, value] }, mongo: { [path]: value } };
}

const MONGO_COMPARISONS = { '<': '$lt', '<=': '$lte', '>': '$gt', '>=': '$gte' };

export function compares(
  rpn: string,
  path: string,
  comparison: keyof typeof MONGO_COMPARISONS,
  value: string | number,
): Condition {
  return {
    rpn,
    // JsonLogic would take a missing value for 0.
    logic: { and: [{ var: path }, { [comparison]: [{ var: path }, value] }] },
    mongo: { [path]: { [MONGO_COMPARISONS[comparison]]: value } },
  };
}

/** JsonLogic has no regexes, so each becomes a method of its own, compiled once. */
export const REGEX_METHODS = new Map<string, RegExp>();

/** The libraries ignore case through a regex too: that is quicker than lowering each text. */
export function matches(rpn: string, path: string, regex: RegExp): Condition {
  const method = `regex${REGEX_METHODS.size}`;
  REGEX_METHODS.set(method, regex);
  return { rpn, logic: { [method]: { var: path } }, mongo: { [path]: { $regex: regex } } };
}

export function includes(rpn: string, path: string, text: string): Condition {
  return { rpn, logic: { in: [text, { var: path }] }, mongo: { [path]: { $regex: new RegExp(text) } } };
}
