// Only `tsc` reads this file: it fails unless the code and the published types have the same exports.
import type * as code from '../index';
import type * as promised from './types';

type Fits<Given extends Wanted, Wanted> = Given;

export type KeptPromises = [Fits<typeof code, typeof promised>, Fits<typeof promised, typeof code>];
