import { appendFileSync } from 'node:fs';
import { MAIN_SIZE } from './sizes';

/** One ratio, with the two measures from this run that it is made of. */
export interface Figure {
  /** The heading of its table. */
  readonly table: string;
  readonly what: string;
  readonly size?: number;
  readonly unit: 'ms' | 'MB' | 'kB' | 'tasks';
  readonly ours: number;
  /** What it is compared with, and that one's measure. Without it, `ours` itself is held to the target. */
  readonly against?: readonly [name: string, measure: number];
  /** `faster` is theirs over ours, at least. `within` is ours over theirs, at most. */
  readonly reach?: { readonly faster: number } | { readonly within: number };
  /** With no `reach`: which way the ratio is told. */
  readonly as?: 'faster' | 'within';
  /** The same ratio for the least that any code must do, which shows what bounds a miss. */
  readonly control?: readonly [name: string, ratio: number];
}

export function record(figure: Figure): void {
  appendFileSync(process.env.BENCH_FIGURES as string, `${JSON.stringify(figure)}\n`);
}

/** A target that holds at 100,000 items; at other sizes the ratio is only told. */
export function reachAt(
  size: number,
  reach: NonNullable<Figure['reach']>,
): Pick<Figure, 'size' | 'reach' | 'as'> {
  return size === MAIN_SIZE ? { size, reach } : { size, as: 'faster' in reach ? 'faster' : 'within' };
}

type BySize = ReadonlyMap<number, number>;

const growthAt = (size: number, bySize: BySize): number =>
  (bySize.get(size) ?? Number.NaN) / (bySize.get(size / 10) ?? Number.NaN);

/** Ten times the items may cost twelve times as much. Of the steps between sizes, the worst is recorded. */
export function recordGrowth(
  what: string,
  unit: Figure['unit'],
  bySize: BySize,
  control?: readonly [name: string, bySize: BySize],
): void {
  const steps = [...bySize].flatMap(([size, ours]) => {
    const before = bySize.get(size / 10);
    return before === undefined ? [] : { size, ours, before };
  });
  const [worst] = steps.sort((one, other) => other.ours / other.before - one.ours / one.before);
  if (!worst) return;
  const { size, ours, before } = worst;
  record({
    table: 'Ten times the items',
    what,
    size,
    unit,
    ours,
    against: ['a tenth', before],
    reach: { within: 12 },
    control: control && [control[0], growthAt(size, control[1])],
  });
}
