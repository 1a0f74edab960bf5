import type { KnownNames } from '../game.ts';

// The game's strings are not among the files that it gives to modders, so these are the English names that players
// use. A unit goes by its Cherrystone name, then by that of its class. What is called as its id says is left out.

const COMMANDERS = {
  caesar: ['Caesar'],
  darkmercia: ['Dark Mercia'],
  elodie: ['Elodie'],
  emeric: ['Emeric'],
  errol: ['Errol'],
  greenfinger: ['Greenfinger'],
  koji: ['Koji'],
  mercia: ['Mercia'],
  mercival: ['Mercival'],
  nuru: ['Nuru'],
  orla: ['Orla'],
  ragna: ['Ragna'],
  ryota: ['Ryota'],
  sedge: ['Sedge'],
  sigrid: ['Sigrid'],
  tenri: ['Tenri'],
  twins: ['Errol and Orla', 'Twins'],
  valder: ['Valder'],
  vesper: ['Vesper'],
  vesper_boss: ['Vesper as a boss'],
  wulfar: ['Wulfar'],
};

const GROOVES = {
  cherrystone_defence: ['Elder Shield'],
  convert: ['Cacophony'],
  dash: ['Blade Dash'],
  drain_aura: ['Aura of Ruin'],
  drone_bombs: ['Sparrow Bombs'],
  fish: ['Gone Fishing'],
  golf: ['Tee Off'],
  heal_aura: ['Healing Aura'],
  raise_dead: ['Raise Dead'],
  sadistic_rush: ['Sadistic Rush'],
  second_wind: ['Inspire'],
  smoke_screen: ['Smoke Shroud'],
  splash_jump: ['Shield Jump'],
  teleport_beam: ['Teleport Beam'],
  tornado: ['Rising Wind'],
  vampiric_touch: ['Vampiric Touch'],
  vine_wall: ['Wild Growth'],
};

const prefixed = (prefix: string, names: Record<string, string[]>): Record<string, string[]> =>
  Object.fromEntries(Object.entries(names).map(([id, known]) => [prefix + id, known]));

export const KNOWN_NAMES: KnownNames = {
  unitClass: {
    archer: ['Ranger'],
    city: ['Village'],
    dog: ['Battlepup'],
    dragon: ['Emberwing'],
    drone: ['Sparrow Bomb'],
    ghost_mercival: ['Ghost of Mercival'],
    giant: ['Golem'],
    harpoonship: ['Harpoon Ship'],
    harpy: ['Harpy', 'Aeronaut'],
    hq: ['Stronghold', 'Headquarters'],
    knight: ['Knight', 'Cavalry'],
    mage: ['Alchemist'],
    merman: ['Merfolk', 'Amphibian'],
    shadow_vesper: ['Shadow Sister'],
    soldier: ['Swordsman'],
    spearman: ['Pikeman'],
    travelboat: ['Barge'],
    water_city: ['Water Village'],
    witch: ['Witch', 'Sky Rider'],
    ...prefixed('commander_', COMMANDERS),
  },
  commander: COMMANDERS,
  groove: GROOVES,
  verb: {
    attack_rifleman: ['Attack'],
    groove_area_damage: ['Scorching Fire'],
    groove_area_heal: ['Cooling Water'],
    spell_heal: ['Heal'],
    spell_hex: ['Hex'],
    ...prefixed('groove_', GROOVES),
  },
  terrain: {
    city: ['Village'],
    cobblestone: ['Flagstone'],
    ocean: ['Deep Sea'],
  },
  faction: {
    cherrystone: ['Cherrystone', 'Cherrystone Kingdom'],
    felheim: ['Felheim', 'Felheim Legion'],
    floran: ['Floran', 'Floran Tribes'],
    guardian: ['Requiem'],
    heavensong: ['Heavensong', 'Heavensong Empire'],
    outlaw: ['Outlaws'],
  },
};
