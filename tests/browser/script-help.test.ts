import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { SAMPLE, copyOf } from '../helpers/files.ts';

it.each(['light', 'dark'])('helps with a call as it is typed, in the %s theme', async (colorScheme) => {
  const { page, goTo, editor } = await openApp(copyOf(SAMPLE), { colorScheme });
  const help = page.getByRole('tooltip');
  await goTo('kindle.lua');
  await editor.getByText('Wargroove.waitTime').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nWargroove.changeMoney(unit.pl');
  await expect(help.locator('mark')).toHaveText('playerId');
  await expect(page.locator('.cm-completionInfo')).toContainText('The owner');
  await page.getByRole('option', { name: /playerId/ }).click();
  // The editor takes an announcement away again after a moment.
  const announced = await page.locator('.cm-announced').evaluateHandle((region) => {
    const texts = [];
    new MutationObserver(() => texts.push(region.textContent)).observe(region, { childList: true, subtree: true });
    return texts;
  });
  await page.keyboard.type(', ');
  await expect(help.locator('mark')).toHaveText('delta');
  await expect(editor).toHaveAccessibleDescription(/a player's gold/);
  await expect.poll(() => announced.jsonValue()).toContain('Parameter 2 of 2: delta.');
  expect(await seriousViolations(page)).toEqual([]);

  await page.keyboard.press('Escape');
  await expect(help).toBeHidden();
  const answered = page.waitForResponse('**/api/signature');
  await page.keyboard.type('-');
  await answered;
  await expect(help).toBeHidden();
  // Moving ends a completion that is still on its way, which would take the Escape.
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ControlOrMeta+Shift+Space');
  await expect(help).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(editor).not.toBeFocused();
});
