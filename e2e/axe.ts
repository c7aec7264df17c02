import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

const SCRIPT = createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js');

/** Each element that breaks WCAG 2.2 AA, or only the given rule. */
export async function violationsOn(page: Page, onlyRule?: string) {
  // Left to itself, the builder sends the unminified script twice for every check.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(readFileSync(SCRIPT, 'utf8'));
  const axe = new AxeBuilder({ page, axeSource: ';' })
    // The page has no frames, so axe needs no second page; nor need it describe what passed.
    .setLegacyMode()
    .options({ resultTypes: ['violations'] });
  if (onlyRule) axe.withRules(onlyRule);
  else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}
