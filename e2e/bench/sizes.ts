/** `BENCH_SIZES=1000,10000 npm run bench` is a quicker run. */
export const SIZES: readonly number[] = (process.env.BENCH_SIZES ?? '1000,10000,100000,1000000')
  .split(',')
  .map(Number);

/** The size at which the targets hold, unless one names another. */
export const MAIN_SIZE = 100_000;

/** `BENCH_ONCE=1` is only to see that it works and the answers agree: its times mean nothing. */
export const IS_ONCE = Boolean(process.env.BENCH_ONCE);

export const repeats = (usual: number): number => (IS_ONCE ? 1 : usual);

export const pageUrl = (name: string): string => `${process.env.BENCH_PAGES_URL}${name}.html`;
