import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { indexOriginalAssets } from '../../app/mod/base/indexer.ts';
import { scanOriginalAssets } from '../../app/mod/base/load.ts';
import { check } from '../helpers/check.ts';
import { PROJECT, readFiles } from '../helpers/files.ts';
import { SHARED, corpusMod, hasShared, needsShared } from '../helpers/shared.ts';

/** The corpus has placeholders for its scripts, so nothing in them registers a trigger. */
const NEEDS_REAL_SCRIPTS = ['unregistered-trigger'];

/** Errors and warnings as "rule file", with how often. Each was read, and is a real slip. */
function slips(findings) {
  const counts = {};
  for (const { rule, file, severity } of findings) {
    const key = `${rule} ${path.basename(file)}`;
    if (severity !== 'info' && !NEEDS_REAL_SCRIPTS.includes(rule)) counts[key] = (counts[key] ?? 0) + 1;
  }
  return counts;
}

it.each(fs.readdirSync(path.join(PROJECT, 'sample-mods')))('the sample %s is clean', async (name) => {
  const findings = await check(path.join(PROJECT, 'sample-mods', name));
  expect(findings.filter(({ rule }) => rule !== 'base-game-unchecked')).toEqual([]);
});

describe.skipIf(!hasShared)(`published content${needsShared}`, () => {
  const originalAssets = `${SHARED}/base-game/wargroove-1/original_assets`;

  it("the game's own config has only its repeated keys", async () => {
    const findings = (await check(readFiles(originalAssets))).filter(({ severity }) => severity !== 'info');
    const repeated = findings.map(({ rule, message }) => `${rule} ${/"\w+"/.exec(message)}`);
    expect(repeated.toSorted()).toEqual([
      ...Array(18).fill('duplicate-key "dragon"'),
      ...Array(5).fill('duplicate-key "hitDelay"'),
    ]);
  });

  it("the shipped index has all that the indexer finds in the game's config", async () => {
    const shipped = await DEFAULT_GAME.baseIndex();
    const { names, entries } = indexOriginalAssets(scanOriginalAssets(originalAssets), DEFAULT_GAME);
    expect(shipped.entries).toEqual(entries);
    for (const [kind, found] of Object.entries(names))
      expect(shipped.names[kind]).toEqual(expect.arrayContaining(found));
  });

  it.each(['debug-messager', 'analysis', 'age-of-wargroove'])('%s has no slips', async (name) => {
    expect(slips(await check(corpusMod(`wargroove-1/${name}`)))).toEqual({});
  });

  it('the Wargroove 2 mods have only their real slips', async () => {
    expect(slips(await check(corpusMod('wargroove-2/balance')))).toEqual({});
    // An emote names the tag "attack", and the file has only "attack_1" and so on.
    expect(slips(await check(corpusMod('wargroove-2/archipelago')))).toEqual({
      'unknown-reference commander_duchess.yaml': 1,
    });
  });

  it('teleporter has only its real slips', async () => {
    expect(slips(await check(corpusMod('wargroove-1/teleporter')))).toEqual({
      // Three biomes name their icon without ":img:" and its path, as the fourth does.
      'unknown-reference teleporter.yaml': 3,
      'missing-string new_terrains.yaml': 1,
    });
  });

  it('ragnarok has only its real slips', async () => {
    expect(slips(await check(corpusMod('wargroove-1/ragnarok')))).toMatchInlineSnapshot(`
      {
        "aseprite-mismatch sea_background_work.ase": 1,
        "duplicate-key cave_wall.yaml": 1,
        "duplicate-key commander_emeric.yaml": 1,
        "duplicate-key commander_flagship_rival.yaml": 1,
        "duplicate-key commander_flagship_wulfar.yaml": 1,
        "duplicate-key commander_mercival.yaml": 1,
        "duplicate-key commander_vesper.yaml": 1,
        "duplicate-key commander_wulfar.yaml": 1,
        "duplicate-key pirate_ship.yaml": 1,
        "duplicate-key pirate_ship_loaded.yaml": 1,
        "duplicate-key turtle.yaml": 1,
        "missing-string new_terrains.yaml": 2,
        "missing-tag pirate_ship.yaml": 1,
        "missing-tag pirate_ship_loaded.yaml": 1,
        "name-clash battle_wulfar_extra.gif": 1,
        "name-clash battle_wulfar_extra.png": 1,
        "name-clash battle_wulfar_extra_editor.gif": 1,
        "name-clash grass_rough_tileset.ase": 1,
        "name-clash stalagmite01.gif": 1,
        "name-clash wulfar_vesper_hug.gif": 1,
        "unknown-reference turtle.yaml": 1,
      }
    `);
  });
});
