import { it } from 'vitest';
import { expect, openApp, seriousViolations } from '../helpers/browser.ts';
import { makeMod } from '../helpers/mods.ts';

it('composes a trigger, and sees it fire', async () => {
  const { page, button, field, run, log, read } = await openApp(
    makeMod({ 'triggers/rules.yaml': '# Mine\ntriggers:\n' }),
  );
  const card = page.getByRole('region', { name: 'payday' });
  const add = async (list, search) => {
    await card
      .getByRole('group', { name: list, exact: true })
      .getByRole('button', { name: /^Add a/ })
      .last()
      .click();
    await page.getByRole('dialog').getByRole('combobox').fill(search);
    await page.keyboard.press('Enter');
  };
  await page.getByRole('row', { name: 'rules.yaml' }).click();
  await button('New trigger').click();
  await field('Id').fill('payday');
  await page.keyboard.press('Enter');

  await add('When', 'check_funds');
  await field('check_funds 2: a comparison').selectOption('less than');
  await field('check_funds 3: a number, or a formula').fill('1200');
  await add('Do', 'change the gold');
  await expect(field('modify_gold 1: a player')).toBeFocused();
  await field('modify_gold 3: a number, or a formula').fill('turn * 250');
  await add('Do', 'message');
  await field('message 1: a text').fill('Now {player.gold}');
  await add('Do', 'for_each_player');
  await expect(field('for_each_player 1: a choice of players')).toBeFocused();

  await button('Move message').focus();
  await page.keyboard.press('ArrowDown');
  await expect(
    card.getByRole('group', { name: 'Do' }).first().locator('> ul > li').nth(2).locator('.grip'),
  ).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(card.locator('.steps .steps .grip')).toBeFocused();
  await button('Move check funds').dragTo(card.getByText('a turn starts'), { targetPosition: { x: 9, y: 2 } });
  await expect(button('Move check funds')).toBeFocused();
  expect(await seriousViolations(page)).toEqual([]);

  await button('Try in Playtest').click();
  await expect(log).toContainText('payday, for Player 1 (red), fired: Player 1 (red): gold 1100 → 1350');
  await expect(log).toContainText('Now 1350');
  await button('End turn').click();
  await expect(log).toContainText('payday, for Player 2 (blue), fired');
  await button('End turn').click();
  await expect(log).toContainText(
    'did not fire: it needs that the current player has less than 1200 gold (found 1450)',
  );
  expect(read('triggers/rules.yaml')).toBe(`# Mine
triggers:
  - id: payday
    when:
      - check_funds: [current, "<", 1200]
      - start_of_turn
      - player_turn: [current]
    do:
      - modify_gold: [current, add, turn * 250]
      - for_each_player: [everyone]
        do:
          - message: ["Now {player.gold}"]
`);
  await run('Close Tab');
  await button('Convert to script').click();
  await button('Convert').click();
  await expect(page.getByRole('row', { name: 'triggers_Test.lua' })).toBeVisible();
});
