export { ListsmithError } from './library/error';
export { parse, print } from './library/parse';
export { query } from './library/query';
export { read } from './library/read';
export { translate } from './library/translate';
