import type { PlainRecord } from '../../mod/plain-value.ts';
import { copyClass, copyCommander } from './copies.ts';
import type { Scaffold } from './scaffold.ts';
import { fightTest } from './test-scripts.ts';
import { addVerbEntry } from './verbs.ts';

const MAIN_FACTIONS = ['cherrystone', 'felheim', 'floran', 'heavensong'];
const DEFAULT_DAMAGE = {
  soldier: 0.55,
  spearman: 0.35,
  archer: 0.65,
  mage: 0.55,
  dog: 0.45,
  knight: 0.15,
  giant: 0.05,
  structure: 0.35,
  commander: 0.1,
};
const MAP_SOUNDS = {
  attackMap: 'unitAttack',
  deathMap: 'unitDie',
  hitMap: 'hitOrganic',
  runMap: 'infantryLightMapEntry',
};

/** Gives the list for a class's `weapons`. */
function addWeapon(scaffold: Scaffold, unit: string, like: string): PlainRecord[] {
  const id = scaffold.claim('weapon', `${unit}_weapon`);
  const tagDamage = scaffold.authoring.symbols.base.entry('weapon', like)?.tagDamage ?? DEFAULT_DAMAGE;
  scaffold.entry(`units/${unit}`, 'weapons', {
    id,
    rangeMin: 1,
    rangeMax: 1,
    canMoveAndAttack: true,
    baseDamage: { land: 1 },
    tagDamage,
  });
  return [{ id }];
}

function addLooks(
  scaffold: Scaffold,
  unit: string,
  name: string,
  factions: readonly string[],
  isCommander: boolean,
): void {
  const { draw } = scaffold;
  const look = {
    name,
    mapAnimation: scaffold.image(`units/${unit}/map_${unit}.ase`, draw.mapAnimation(isCommander), {
      pivotX: 12,
      pivotY: 20,
    }),
    hasBattleScreen: false,
    smallPortrait: scaffold.image(`units/${unit}/portrait_${unit}_small.png`, draw.portrait(isCommander, 17)),
    mediumPortrait: scaffold.image(`units/${unit}/portrait_${unit}_medium.png`, draw.portrait(isCommander, 24)),
    mapSpeed: 4,
    grabPos: [13, 14],
    sounds: MAP_SOUNDS,
  };
  for (const faction of factions) scaffold.entry(`units/${unit}`, 'units', { class: unit, faction, ...look });
}

function addClass(scaffold: Scaffold, id: string, fields: PlainRecord): void {
  const { sheet, sprite } = scaffold.icon(`class_${id}`, scaffold.draw.classIcon());
  const common = {
    movement: 'walking',
    moveRange: 4,
    damageMultiplier: 1,
    battleUnitCount: 1,
    verbs: ['capture', 'load'],
  };
  scaffold.entry(`units/${id}`, 'unitClasses', {
    id,
    ...fields,
    ...common,
    classIcon: sprite,
    classIconSpritesheet: sheet,
  });
  scaffold.string(`unit_description_${id}`, `What ${scaffold.title} is good at.`);
}

export function addUnit(scaffold: Scaffold): void {
  const {
    title,
    request: { from },
    authoring: { symbols },
  } = scaffold;
  const id = scaffold.claim('unitClass', scaffold.id);
  const name = scaffold.string(`unit_class_name_${id}`, title);
  if (from !== undefined) {
    copyClass(scaffold, { from: scaffold.require('unitClass', from), id, name });
    return;
  }
  addClass(scaffold, id, {
    name,
    cost: 200,
    aiPriority: 1,
    weapons: addWeapon(scaffold, id, 'sword'),
    tags: ['soldier', 'type.ground.light'],
  });
  addLooks(scaffold, id, name, [...new Set([...MAIN_FACTIONS, ...symbols.own('faction').keys()])], false);
  scaffold.test(fightTest(title, id));
  scaffold.note('Weapons hurt it as they do a Swordsman (soldier), and it is recruited at the Barracks.');
}

export function addCommander(scaffold: Scaffold): void {
  const { title, draw, request } = scaffold;
  const id = scaffold.claim('commander', scaffold.id);
  const [unit, groove] = [scaffold.claim('unitClass', `commander_${id}`), scaffold.claim('groove', id)];
  const faction = scaffold.require('faction', request.faction ?? 'cherrystone');
  const name = scaffold.string(`character_${id}_name`, title);
  if (request.from !== undefined) {
    copyCommander(scaffold, request.from, unit, name);
    return;
  }
  const portrait = Object.fromEntries(
    ['neutral', 'happy', 'sad', 'extra'].map((mood) => [
      mood,
      scaffold.image(`portraits/commanders/small/${id}_portrait_${mood}.png`, draw.portrait(true, 36)),
    ]),
  );
  const cutscenePortrait = scaffold.image(`portraits/commanders/big/${id}_portrait.ase`, draw.largePortrait(), {
    pivotX: 48,
    pivotY: 64,
  });
  scaffold.image(`${cutscenePortrait}_groove.png`, draw.portrait(true, 200), { pivotX: 100, pivotY: 100 });
  const subtitle = scaffold.string(`character_${id}_title`, 'The Newcomer');
  scaffold.entry('commanders', 'commanders', {
    id,
    name,
    title: subtitle,
    faction,
    unitClassId: unit,
    playable: true,
    skinColour: 'typeII',
    portrait,
    cutscenePortrait,
    themeSong: 'music/mercia',
    dialogueBoxVoice: 'ui/dialogue/textScroll',
  });

  const weapons = addWeapon(scaffold, unit, 'merciaSword');
  addClass(scaffold, unit, {
    name: 'unit_class_name_commander',
    cost: 500,
    aiPriority: 8,
    regeneration: 5,
    isCommander: true,
    grooveId: groove,
    weapons,
    tags: ['commander', 'type.ground.light'],
  });
  addLooks(scaffold, unit, name, [faction], true);

  const grooveName = scaffold.string(`groove_name_${id}`, `${title}'s Groove`);
  const { verb, summary } = addVerbEntry(scaffold, `groove_${id}`, grooveName, true, unit);
  const description = scaffold.string(`groove_description_${id}`, summary);
  scaffold.entry('grooves', 'grooves', {
    id: groove,
    name: grooveName,
    description,
    verb,
    maxCharge: 100,
    chargePerUse: 100,
    chargeBy: { endOfTurn: 10, attack: 20, counter: 10, kill: 30 },
  });
}

export function addFaction(scaffold: Scaffold): void {
  const id = scaffold.claim('faction', scaffold.id);
  const name = scaffold.string(`faction_name_${id}`, scaffold.title);
  scaffold.entry('factions', 'factions', {
    id,
    name,
    stdColour: 'cyan',
    altColour: 'orange',
    skinColours: ['typeII', 'typeIII', 'typeIV', 'typeV', 'typeVI'],
  });
  scaffold.note(`Give it a commander, and entries under "units" with "faction: ${id}" for looks of its own.`);
}
