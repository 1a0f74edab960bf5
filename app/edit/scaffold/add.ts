import { STOCK_PALETTE_PATH } from '../../games/folder-templates.ts';
import { paletteSource } from '../../mod/sprites/palettes.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import type { ChangeSet } from '../changes.ts';
import { addMusic, addSound } from './audio.ts';
import { addBattle } from './battle.ts';
import { addMap } from './map.ts';
import type { AddKind, AddRequest } from './request.ts';
import { addRule } from './rule.ts';
import { Scaffold } from './scaffold.ts';
import { addBiome, addTerrain } from './terrain.ts';
import { addTrigger } from './triggers.ts';
import { addCommander, addFaction, addUnit } from './units.ts';
import { addVerb } from './verbs.ts';

const WRITERS: Record<AddKind, (scaffold: Scaffold) => unknown> = {
  unit: addUnit,
  commander: addCommander,
  faction: addFaction,
  verb: addVerb,
  trigger: addRule,
  action: (scaffold) => addTrigger(scaffold, 'action'),
  condition: (scaffold) => addTrigger(scaffold, 'condition'),
  map: addMap,
  terrain: addTerrain,
  biome: addBiome,
  sound: addSound,
  music: addMusic,
  battle: addBattle,
};

/** Every part of a new thing, in agreement with each other. */
export async function planAdd(authoring: Authoring, request: AddRequest): Promise<ChangeSet> {
  const { mod, symbols } = authoring;
  const { kind, id } = request;
  if (!/^[a-z]\w{0,59}$/i.test(id) || /^(null|true|false)$/i.test(id))
    throw new UserError(
      `${quote(id)} will not do as an id.`,
      'Start with a letter, and use only a to z, digits and underscores.',
    );
  if (!mod.manifest.value)
    throw new UserError(
      "The mod's manifest gives no usable id.",
      'Fix it first: "groovebench check" says what is wrong.',
    );
  const { value: palette } = await paletteSource(mod.source(STOCK_PALETTE_PATH), mod.game, false).load();
  const scaffold = new Scaffold(authoring, request, palette ?? mod.game.art.stockPalette());
  await WRITERS[kind](scaffold);
  if (symbols.base.origin === 'none')
    scaffold.note(
      `No copy of ${mod.game.title} was found, so the game's ids and functions used here are assumed, not checked.`,
    );
  return scaffold.changes.finish(`Add the ${kind === 'battle' ? 'battle animation of' : kind} ${id}`);
}
