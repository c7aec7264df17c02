import type { Page } from '@playwright/test';

type Awaited = 'rows' | 'rows and counts';

/** In the page: from the event's own time stamp to the end of the frame that shows its answer. */
function watch([type, awaited]: readonly [string, Awaited]): { painted: Promise<number> } {
  const grid = document.querySelector('[aria-label="Results"][aria-busy]') as Element;
  const total = (): string | undefined =>
    document.querySelector('[aria-label="Result count"] strong')?.textContent;
  // The worker answers in order: the rows, the builder's counts, and then this one.
  const inSidebar = (): string | undefined =>
    document.querySelector('nav [aria-current="page"]')?.lastElementChild?.textContent;
  let start = Number.NaN;
  addEventListener(type, ({ timeStamp }) => (start = timeStamp), { capture: true, once: true });
  let wasAsked = false;
  const painted = new Promise<number>((resolve) => {
    const observer = new MutationObserver((changes) => {
      wasAsked ||= start > 0 && changes.some(({ target, type }) => target === grid && type === 'attributes');
      if (!wasAsked || grid.ariaBusy === 'true' || (awaited !== 'rows' && total() !== inSidebar())) return;
      observer.disconnect();
      // A message that is posted as a frame begins arrives once it has been painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      requestAnimationFrame(() => port2.postMessage(null));
    });
    const watched = { subtree: true, childList: true, characterData: true, attributeFilter: ['aria-busy'] };
    observer.observe(document.body, watched);
  });
  return { painted };
}

/** Milliseconds from the event of that type, which `act` causes, until its answer is painted. */
export async function timeToPaint(
  page: Page,
  type: 'keydown' | 'pointerup',
  awaited: Awaited,
  act: () => Promise<void>,
): Promise<number> {
  const watching = await page.evaluateHandle(watch, [type, awaited] as const);
  await act();
  return watching.evaluate(({ painted }) => painted);
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds for which the thread ran. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** The page's longest task meanwhile, in milliseconds of its own thread's time, so that other programs add nothing. */
export async function longestTask(page: Page, act: () => Promise<void>): Promise<number> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['toplevel'] });
  await act();
  const events: TraceEvent[] = JSON.parse(String(await browser?.stopTracing())).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name.endsWith('RunTask') && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000;
}
