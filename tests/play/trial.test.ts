import { describe, expect, it } from 'vitest';
import { Table } from '../../app/play/table/table.ts';
import { trialOf } from '../../app/workbench/playtest/trial.ts';
import { stepsOfTrial } from '../../renderer/playtest/lua.ts';
import { groovebench } from '../helpers/cli.ts';
import { makeMod } from '../helpers/mods.ts';
import { RULE_SETS, playsetFor } from '../helpers/play.ts';

/** The verbs that the unit is offered without moving. */
function offered(playset, table, id) {
  const trial = trialOf(playset, id);
  const { outcomes } = table.playTo(stepsOfTrial(trial));
  expect(outcomes.filter(({ isRefused, hasFailed }) => isRefused || hasFailed)).toEqual([]);
  const [{ x, y }] = trial.units;
  return table.menu({ x, y }, { x, y }).verbs;
}

describe.each(RULE_SETS)('a unit that is tried, on the %s rules', (_, gameDir) => {
  it('has something for its weapon and its verbs within reach', async () => {
    const playset = await playsetFor({}, gameDir);
    const table = new Table(playset, 1);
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
      expect(offered(playset, table, id), id).toEqual(expect.arrayContaining(verbs));
  });

  it.each(['heal', 'damage', 'spawn'])('can use at once a costly groove that does %s', async (effect) => {
    const folder = makeMod();
    const added = groovebench(['add', 'commander', 'ida', '--effect', effect, '--cost', '2500', '--mod', folder]);
    expect(added.status).toBe(0);
    const playset = await playsetFor(folder, gameDir);
    expect(offered(playset, new Table(playset, 1), 'commander_ida')).toContainEqual(expect.stringMatching(/^groove_/));
  });
});
