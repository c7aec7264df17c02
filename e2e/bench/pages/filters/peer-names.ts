export const LIBRARIES = ['json-logic-engine', 'mingo', 'sift'];
export const BY_HAND = 'by hand';
export const ONE_SHAPE = 'json-logic-engine, on a trimmed copy in one shape';
