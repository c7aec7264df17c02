import { expect, NOW, test } from './app';
import { holdDatabase } from './storage';

// One after the other in one tab, so that the second meets whatever the first has left.
test.describe.configure({ mode: 'default' });

for (const turn of ['first', 'second']) {
  test(`the ${turn} test in a tab starts clean, and leaves a mess`, async ({ app, page, context }) => {
    await expect(app.rpn).toContainText('@quick @easy ||');
    await app.saved();
    expect(context.pages()).toHaveLength(1);
    const { now, ...found } = await page.evaluate(async () => ({
      marks: [localStorage.mess, sessionStorage.mess, self.mess].filter(Boolean),
      databases: (await indexedDB.databases()).map(({ name }) => name),
      isDark: matchMedia('(prefers-color-scheme: dark)').matches,
      width: innerWidth,
      isOnline: navigator.onLine,
      location: (await navigator.permissions.query({ name: 'geolocation' })).state === 'granted',
      now: Date.now(),
    }));
    expect(found).toEqual({
      marks: [],
      databases: ['listsmith'],
      isDark: false,
      width: 1440,
      isOnline: true,
      location: false,
    });
    expect(new Date(now).toISOString().slice(0, 10)).toBe(NOW.toISOString().slice(0, 10));

    await app.setFilter('isStarred');
    await app.saved();
    await holdDatabase(page);
    await app.enterFilter('hasNote');
    await page.evaluate(() => {
      localStorage.mess = sessionStorage.mess = 'left';
      indexedDB.open('mess');
    });
    await context.newPage();
    await context.addInitScript('self.mess = "context"');
    await page.addInitScript('self.mess = "page"');
    await context.route(/main\.worker/, (route) => route.abort());
    await context.grantPermissions(['geolocation']);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 1200, height: 800 });
    await context.clock.pauseAt('2027-01-01');
    await context.setOffline(true);
  });
}
