import { describe, expect, it } from 'vitest';
import { LiveMatch } from '../../app/play/players/live/live-match.ts';
import { tryOutOf } from '../../app/workbench/playtest/try-out.ts';
import { stepsOfTryOut } from '../../renderer/playtest/steps.ts';
import { groovebench } from '../helpers/cli.ts';
import { makeMod } from '../helpers/mods.ts';
import { RULE_SETS, playsetFor } from '../helpers/play.ts';

/** The verbs that the unit is offered without moving. */
function offered(playset, live, id) {
  const tryOut = tryOutOf(playset, id);
  const { outcomes } = live.playTo(stepsOfTryOut(tryOut));
  expect(outcomes.filter(({ isRefused, hasFailed }) => isRefused || hasFailed)).toEqual([]);
  const [{ x, y }] = tryOut.units;
  return live.menu({ x, y }, { x, y }).verbs;
}

describe.each(RULE_SETS)('a unit that is tried, on the %s rules', (_, gameDir) => {
  it('has something for its weapon and its verbs within reach', async () => {
    const playset = await playsetFor({}, gameDir);
    const live = new LiveMatch(playset, 1);
    const wanted = {
      soldier: ['attack', 'capture'],
      trebuchet: ['attack'],
      witch: ['attack'],
      turtle: ['attack'],
      harpoonship: ['attack'],
      warship: ['attack'],
      barracks: ['recruit'],
      port: ['recruit'],
    };
    for (const [id, verbs] of Object.entries(wanted))
      expect(offered(playset, live, id), id).toEqual(expect.arrayContaining(verbs));
  });

  it.each(['heal', 'damage', 'spawn'])('can use at once a costly groove that does %s', async (effect) => {
    const folder = makeMod();
    const added = groovebench(['add', 'commander', 'ida', '--effect', effect, '--cost', '2500', '--mod', folder]);
    expect(added.status).toBe(0);
    const playset = await playsetFor(folder, gameDir);
    expect(offered(playset, new LiveMatch(playset, 1), 'commander_ida')).toContainEqual(
      expect.stringMatching(/^groove_/),
    );
  });
});
