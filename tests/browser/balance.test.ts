import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { makeMod } from '../helpers/mods.ts';
import { editing } from '../helpers/workbench.ts';

const FILE = 'assets_src/config/gameplay/units/lancer.yaml';

it('prices a unit from its page, and shows one of its matches', async () => {
  const root = makeMod();
  await editing(root).apply({ type: 'add', kind: 'unit', id: 'lancer', name: 'Lancer', from: 'knight' });
  const { page, button, field, read } = await openApp(root);
  const before = read(FILE);
  // About the fewest that give a price.
  await page.route('**/api/simulate', (route) =>
    route.continue({ postData: { ...route.request().postDataJSON(), matches: 40 } }),
  );
  await page.getByRole('row', { name: 'Lancer' }).first().click();
  // Left unsaved.
  await field('cost').fill('150');
  await button('Find out').click();
  await expect(page.getByText('40 matches played.')).toBeVisible({ timeout: 90_000 });
  const verdict = page.locator('.result');
  await expect(verdict).toContainText('Too cheap');
  await expect(verdict.getByRole('img', { name: /^It costs 150 gold\. A fair cost is about/ })).toBeVisible();
  expect(await seriousViolations(page)).toEqual([]);

  const setCost = page.getByRole('button', { name: /^Set the cost to/ });
  const [cost] = /\d+/.exec(await setCost.textContent());
  await setCost.click();
  await expect(verdict).toContainText(`and costs ${cost}.`);
  expect(read(FILE)).toBe(before.replace('cost: 600', `cost: ${cost}`));

  await button('Balance').click();
  await page.getByRole('radio', { name: 'Is it fair?' }).check();
  await button('Watch its matches…').first().click();
  await page.getByRole('button', { name: /^Watch match 2:/ }).click();
  await expect(page.locator('.board > svg')).toBeVisible();
});
