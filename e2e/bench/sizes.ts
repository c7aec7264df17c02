/** `BENCH_SIZES=1000,10000 npm run bench` is a quicker run. */
export const SIZES: readonly number[] = (process.env.BENCH_SIZES ?? '1000,10000,100000,1000000')
  .split(',')
  .map(Number);

/** The size at which the targets hold, unless one names another. */
export const MAIN_SIZE = 100_000;

/** `BENCH_ONCE=1` takes each measure as few times as it can: enough to see that it works and the answers agree. */
export const repeats = (usual: number): number => (process.env.BENCH_ONCE ? 1 : usual);

export const pageUrl = (name: string): string => `${process.env.BENCH_PAGES_URL}${name}.html`;
