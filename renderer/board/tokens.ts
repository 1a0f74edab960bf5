import {
  Anchor,
  Balloon,
  Bird,
  Bomb,
  BowArrow,
  Caravan,
  Castle,
  ChessKnight,
  Coins,
  Crosshair,
  Crown,
  Dog,
  Fence,
  Fish,
  Flame,
  Gem,
  HandFist,
  House,
  type LucideIcon,
  Moon,
  MoveUpRight,
  Sailboat,
  Ship,
  Sprout,
  Sword,
  Swords,
  Target,
  Tent,
  TowerControl,
  Turtle,
  User,
  VenetianMask,
  WandSparkles,
  Waves,
  Weight,
} from 'lucide-react';

// The game's art is not ours to ship, so its units and terrain are drawn as these.

const UNIT_ICONS = new Map<string, LucideIcon>(
  Object.entries({
    archer: BowArrow,
    ballista: Target,
    balloon: Balloon,
    barracks: Swords,
    city: House,
    crystal: Gem,
    dog: Dog,
    dragon: Flame,
    drone: Bomb,
    gate: Fence,
    giant: HandFist,
    harpoonship: Waves,
    harpy: Bird,
    hideout: Tent,
    hq: Castle,
    knight: ChessKnight,
    mage: WandSparkles,
    merman: Fish,
    port: Anchor,
    rifleman: Crosshair,
    soldier: Sword,
    spearman: MoveUpRight,
    thief: VenetianMask,
    thief_with_gold: Coins,
    tower: TowerControl,
    travelboat: Sailboat,
    trebuchet: Weight,
    turtle: Turtle,
    villager: User,
    vine: Sprout,
    wagon: Caravan,
    warship: Ship,
    water_city: House,
    witch: Moon,
  }),
);

export function iconOfUnit(unitClassId: string, isCommander: boolean): LucideIcon | undefined {
  return isCommander ? Crown : UNIT_ICONS.get(unitClassId);
}

/** Each is dark enough for white marks. */
const ARMY_COLOURS = new Map(
  Object.entries({
    red: '#c22f3f',
    blue: '#2f66c8',
    green: '#3b7f1e',
    yellow: '#9c6c00',
    purple: '#7d36bd',
    cyan: '#157e7a',
    pink: '#b92a94',
    orange: '#c24c12',
    black: '#3d3447',
  }),
);

export function colourOfArmy(army: string | undefined): string {
  return ARMY_COLOURS.get(army ?? '') ?? '#6c6e7c';
}

/** A colour, and lines on a square of 24. */
export interface TerrainToken {
  colour: string;
  lines: string;
}

const WAVE = 'q2-3 4 0t4 0';

const TERRAIN_TOKENS = new Map<string, TerrainToken>(
  Object.entries({
    plains: { colour: '#b5d08a', lines: 'M5 9l1-2 1 2M16 18l1-2 1 2' },
    road: { colour: '#dfcda2', lines: 'M6 8h1M16 12h1M9 18h1' },
    forest: { colour: '#6fa465', lines: 'M12 4l5 7h-3l4 6H6l4-6H7zM12 17v4' },
    mountain: { colour: '#b3a08c', lines: 'M2 20l7-14 5 9 3-5 5 10zM7 10l2 2 2-2' },
    volcano: { colour: '#a8786a', lines: 'M3 20l6-11h6l6 11zM9 9l3 4 3-4M12 6V3M8 5L7 3M16 5l1-2' },
    cobblestone: { colour: '#c3c1bd', lines: 'M0 12h24M12 0v12M6 12v12M18 12v12' },
    carpet: { colour: '#cf9191', lines: 'M12 6l6 6-6 6-6-6z' },
    wall: { colour: '#6d6a72', lines: 'M0 8h24M0 16h24M8 0v8M16 8v8M8 16v8' },
    bridge: { colour: '#c9a273', lines: 'M0 4h24M0 20h24M6 4v16M12 4v16M18 4v16' },
    beach: { colour: '#f0e3b0', lines: `M5 7h1M17 9h1M8 18${WAVE}` },
    river: { colour: '#a5d8e8', lines: `M3 8${WAVE}M13 17${WAVE}` },
    sea: { colour: '#79b4de', lines: `M8 13${WAVE}` },
    ocean: { colour: '#5790c8', lines: `M8 10${WAVE}M8 16${WAVE}` },
    reef: { colour: '#79b4de', lines: 'M4 18l3-7 4 7zM13 13l3-6 4 6z' },
  }),
);

export function tokenOfTerrain(id: string): TerrainToken | undefined {
  return TERRAIN_TOKENS.get(id);
}

/** What stands for a thing that has no picture. */
export function initialsOf(name: string): string {
  const [first = '', second] = name.split(/[\s_-]+/);
  return second ? `${first.slice(0, 1)}${second.slice(0, 1)}`.toUpperCase() : first.slice(0, 2);
}
