import { rmSync } from 'node:fs';
import { type Browser, expect, test } from '@playwright/test';
import { Receiver } from '../../src/hooks/testing/receiver';
import type { Item } from '../../src/model/item';
import { App } from '../app';
import { hooksOf } from '../hook-controls';
import { mainWorker } from '../storage';
import { record, recordGrowth } from './figures';
import { longestTask, timeToPaint } from './painting';
import { MAIN_SIZE, repeats, SIZES } from './sizes';
import { median, percentile } from './statistics';
import { benchWorkspace } from './workspace';
import { writeWorkspaceFile } from './workspace-file';

const table = 'In the app';
const KEYSTROKE = 'Keystroke to painted rows and counts, 95th percentile';
const COMPLETING = 'Completing a task, to painted rows';

/** How many times the figure at 1,000 items it may be, by size. */
const TARGETS: Readonly<Record<string, Readonly<Record<number, number>>>> = {
  [KEYSTROKE]: { [MAIN_SIZE]: 1.5, 1000000: 4 },
  [COMPLETING]: { [MAIN_SIZE]: 2 },
};

/** Each key of a run is typed at the `_`, and makes a filter that has not been seen before. */
const TYPING: readonly (readonly [template: string, warmUp: string, runs: string])[] = [
  ['type:task title:_ &&', 'kit', 'invoice report budget'],
  ['note:_ ! *backburner ! &&', 'lic', 'garden supplier'],
  ['creationDate -_d >=', '987', '123 234 345 456'],
  ['dueDate _d <= @urgent ||', '98', '12 23 34 45'],
  ['#Work parent(title:_) ||', 'dra', 'payroll survey'],
];

/** A quick typist's pause between keys. */
const PAUSE_MS = 80;

async function placeCaret(app: App, template: string): Promise<void> {
  const [before = '', after = ''] = template.split('_');
  await app.setFilter(before + after);
  for (const _ of after) await app.page.keyboard.press('ArrowLeft');
}

async function timeKeys(app: App, template: string, keys: string): Promise<number[]> {
  const { page } = app;
  await placeCaret(app, template);
  const times: number[] = [];
  for (const key of keys) {
    await page.waitForTimeout(PAUSE_MS);
    times.push(await timeToPaint(page, 'keydown', 'rows and counts', () => page.keyboard.press(key)));
  }
  await app.expectFilter(template.replace('_', keys));
  return times;
}

async function timeEdit(app: App, type: 'keydown' | 'pointerup', act: () => Promise<void>): Promise<number> {
  await app.saved();
  await app.page.waitForTimeout(PAUSE_MS);
  return timeToPaint(app.page, type, 'rows', act);
}

async function timeCompleting(app: App): Promise<number> {
  await app.rows.first().getByRole('checkbox', { name: 'Complete' }).hover();
  await app.page.mouse.down();
  return timeEdit(app, 'pointerup', () => app.page.mouse.up());
}

async function timeAdding(app: App): Promise<number> {
  await app.page.getByLabel('Quick add', { exact: true }).fill('Water the plants');
  return timeEdit(app, 'keydown', () => app.page.keyboard.press('Enter'));
}

/** Words and names, known and misspelt, which completion and the checker look for among all containers. */
async function typeNames(app: App): Promise<void> {
  for (const text of ['project', '#Work', '#"The invoice projetc 12"', '#roject'].slice(0, repeats(4))) {
    await app.setFilter('');
    await app.page.keyboard.type(text, { delay: PAUSE_MS });
    await app.answered();
  }
}

/** The builder's pickers search the same names. */
async function searchPickers(app: App): Promise<void> {
  const search = async (button: string | RegExp, text: string): Promise<void> => {
    await app.builder.getByRole('button', { name: button }).last().click();
    await expect(app.page.getByRole('combobox', { name: 'Search' })).toBeFocused();
    await app.page.keyboard.type(text, { delay: PAUSE_MS });
    await app.page.keyboard.press('Escape');
  };
  await search('Add condition', 'the invoice');
  await search(/^Project or category: /, 'project 12');
}

async function scroll(app: App): Promise<void> {
  await app.grid.hover();
  for (let turn = 0; turn < repeats(20); turn++) {
    await app.page.mouse.wheel(0, turn % 10 === 9 ? 5000 : 240);
    await app.page.waitForTimeout(PAUSE_MS / 2);
  }
  await app.grid.press('ControlOrMeta+End');
  const last = await app.grid.getAttribute('aria-rowcount');
  await expect(app.grid.locator(`[aria-rowindex="${last}"]`)).toBeVisible();
}

interface Tab {
  readonly size: number;
  readonly app: App;
  /** Of the open tasks. */
  readonly titles: readonly string[];
}

const isOpenTask = ({ type, done }: Item): boolean => type === 'task' && !done;

async function openTab(browser: Browser, size: number): Promise<Tab> {
  const workspace = benchWorkspace(size, Date.now());
  const titles = workspace.items.flatMap((item) => (isOpenTask(item) ? item.title : []));
  const file = writeWorkspaceFile(test.info().outputPath('workspace.json'), workspace);
  const app = new App(await browser.newPage());
  await app.open();
  await app.importFile(file);
  await app.saved();
  rmSync(file);
  await app.expectCount(titles.length);
  return { size, app, titles };
}

/** A call waits behind whatever the worker is doing, so an idle worker answers at once. */
const IDLE_ANSWER_MS = 15;

/** Saving and recounting go on after the rows are painted, and would slow the tab that is timed next. */
async function comeToRest(app: App): Promise<void> {
  await app.saved();
  for (let quick = 0; quick < 2; ) {
    const asked = performance.now();
    await mainWorker(app.page).evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    quick = performance.now() - asked < IDLE_ANSWER_MS ? quick + 1 : 0;
  }
}

/** The sizes take turns, each going first in turn, so that whatever else the machine does slows all alike. */
async function inTurns<Go>(
  tabs: readonly Tab[],
  goes: readonly Go[],
  time: (app: App, go: Go) => Promise<number | number[]>,
): Promise<Map<number, number[]>> {
  const times = new Map(tabs.map(({ size }) => [size, [] as number[]]));
  for (const [turn, go] of goes.entries()) {
    const first = turn % tabs.length;
    for (const { size, app } of [...tabs.slice(first), ...tabs.slice(0, first)]) {
      times.get(size)?.push(...[await time(app, go)].flat());
      if (size >= MAIN_SIZE) await comeToRest(app);
    }
  }
  return times;
}

function recordTimes(what: string, times: Map<number, number[]>, sum: (times: number[]) => number): void {
  const bySize = new Map([...times].map(([size, each]) => [size, sum(each)]));
  for (const [size, ours] of bySize) {
    const [small, within] = [size > 1000 && bySize.get(1000), TARGETS[what]?.[size]];
    const compared = small
      ? { against: ['1,000 items', small] as const, reach: within ? { within } : undefined }
      : {};
    record({ table, what, size, unit: 'ms', ours, ...compared });
  }
  if (what in TARGETS) recordGrowth(what, 'ms', bySize);
}

async function recordTasks(
  what: string,
  tabs: readonly Tab[],
  act: (app: App) => Promise<void>,
): Promise<void> {
  for (const { size, app } of tabs) {
    const ours = await longestTask(app.page, () => act(app));
    record({ table, what, size, unit: 'ms', ours, reach: size >= MAIN_SIZE ? { within: 50 } : undefined });
  }
}

/** Times an edit once to warm up, and then so many times. Each changes the count by `change`. */
async function recordEdits(
  what: string,
  tabs: readonly Tab[],
  [count, change]: readonly [count: number, change: number],
  time: (app: App) => Promise<number>,
): Promise<void> {
  const goes = Array.from({ length: repeats(count) + 1 });
  const before = await Promise.all(
    tabs.map(async ({ app }) => Number.parseInt(await app.count.innerText(), 10)),
  );
  recordTimes(what, await inTurns(tabs, goes, time), (times) => median(times.slice(1)));
  for (const [place, { app }] of tabs.entries())
    await app.expectCount((before[place] as number) + goes.length * change);
}

/** The open list holds most of the workspace, and each completion is sent. */
async function recordWithWebhook(tabs: readonly Tab[]): Promise<void> {
  const receiver = await new Receiver().start();
  for (const { app } of tabs) {
    await app.grid.press('ControlOrMeta+Home');
    await hooksOf(app).turnOn(receiver.url, await app.listName.inputValue());
  }
  await recordEdits('Completing a task, with a webhook on', tabs, [11, -1], timeCompleting);
  const removals = (): number => receiver.received.filter(({ body }) => body.action === 'remove').length;
  await expect.poll(removals).toBe(tabs.length * (repeats(11) + 1));
  await receiver.close();
}

test('typing, editing and scrolling', async ({ browser }) => {
  const tabs: Tab[] = [];
  for (const size of SIZES) tabs.push(await openTab(browser, size));

  const typing = TYPING.slice(0, repeats(TYPING.length));
  await inTurns(tabs, typing, (app, [template, warmUp]) => timeKeys(app, template, warmUp));
  const runs = typing.flatMap(([template, , keys]) => keys.split(' ').map((run) => [template, run] as const));
  const keystrokes = await inTurns(tabs, runs.slice(0, repeats(runs.length)), (app, run) =>
    timeKeys(app, ...run),
  );
  recordTimes(KEYSTROKE, keystrokes, (times) => percentile(times, 0.95));
  recordTimes('The same, median', keystrokes, median);
  for (const { app, titles } of tabs) {
    await app.setFilter('type:task title:invoice &&');
    await app.expectCount(titles.filter((title) => title.includes('invoice')).length);
  }
  await recordTasks('Longest task while typing', tabs, typeNames);
  for (const { app } of tabs) await app.setFilter('#Work');
  await recordTasks('Longest task while searching a picker', tabs, searchPickers);

  for (const { app } of tabs) await app.setFilter('type:task');
  await recordEdits(COMPLETING, tabs, [11, -1], timeCompleting);
  await recordEdits('Adding a task, to painted rows', tabs, [5, 1], timeAdding);
  await recordTasks('Longest task while scrolling', tabs, scroll);
  await recordWithWebhook(tabs);
  for (const { app } of tabs) await app.page.close();
});
