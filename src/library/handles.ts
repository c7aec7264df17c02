import type { Engine } from '../engine/engine';
import type { Group } from '../model/filter';
import type { Settings } from '../model/settings';
import { isObject } from '../model/shapes';
import { type Check, refuse } from './options';
import type { Filter, Workspace } from './types';

/** Keeps what stands behind the objects that callers hold, so that none can come to depend on it. */
class Handles<Handle extends object, Inside> {
  readonly #insides = new WeakMap<object, Inside>();

  constructor(private readonly expected: string) {}

  make(face: Pick<Handle, keyof Handle & string>, inside: Inside): Handle {
    this.#insides.set(face, inside);
    return Object.freeze(face) as Handle;
  }

  readonly open: Check<Inside> = (value, name) =>
    (isObject(value) ? this.#insides.get(value) : undefined) ?? refuse(name, this.expected, value);
}

export interface Opened {
  readonly engine: Engine;
  /** The file's own. The engine has those of the last query. */
  readonly settings: Settings;
}

export const workspaces = new Handles<Workspace, Opened>('a workspace from read()');
export const filters = new Handles<Filter, Group>('a filter from parse()');
