import { expect, it } from 'vitest';
import { KINDS } from '../../build/plant-faults/kinds.ts';
import { reportOf } from '../../build/plant-faults/report.ts';
import { plantFaultsIn } from '../../build/plant-faults/plantings.ts';
import { readFiles } from '../helpers/files.ts';
import { emptyHost, makeMod, open } from '../helpers/mods.ts';

const SCRIPT = `local Wargroove = require "wargroove/wargroove"
local Tax = {}
function Tax.init()
    local unit = Wargroove.getUnitAt({ x = 1, y = 1 })
    if unit ~= nil and unit.pos.x > 0 then
        Wargroove.waitTime(1)
    end
end
return Tax
`;

it('plants faults in loaded scripts, counts those that are found, and leaves the folder alone', async () => {
  const root = makeMod({ 'lua/initialized/tax.lua': SCRIPT, 'lua/unused.lua': SCRIPT });
  const before = readFiles(root);
  const kinds = KINDS.filter(({ id }) => ['wrong-table', 'or', 'wait', 'fog'].includes(id));
  const plantings = [];
  for await (const planting of plantFaultsIn(
    open(root),
    { host: emptyHost() },
    { kinds, each: 5, seed: '1', plays: false },
  ))
    plantings.push(planting);

  expect(plantings.map(({ line, after, foundBy }) => [line, after.trim(), foundBy])).toEqual([
    [5, 'if unit ~= nil and unit.x > 0 then', 'check'],
    [5, 'if unit ~= nil or unit.pos.x > 0 then', 'check'],
    [6, 'Wargroove.waitTime(1); error("planted")', undefined],
  ]);
  expect(reportOf(kinds, plantings)).toContain('| all | 3 | 2 | 0 | 1 |');
  expect(reportOf(kinds, plantings)).toContain('assets_src/lua/initialized/tax.lua:6');
  expect(readFiles(root)).toEqual(before);
});
