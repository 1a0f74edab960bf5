import type { UnitClass, Weapon } from '../../playset/entries.ts';
import { type Battle, copyBoard } from '../board.ts';
import { moveRangeOf } from '../movement.ts';
import { damageInWeather, weaponInWeather } from '../weather.ts';

/** What a critical hit can depend on. `fights.ts` works each out. */
export type Circumstance =
  | 'commanderBeside'
  | 'fellowBeside'
  | 'fellowBesideTarget'
  | 'rivalBesideTarget'
  | 'distance'
  | 'runUp'
  | 'health'
  | 'terrain'
  | 'terrainOfTarget';

export type CircumstanceValue = string | number | boolean;

/** A class strikes a critical hit when one circumstance has one of these values. */
export interface CriticalRule {
  circumstance: Circumstance;
  values: ReadonlySet<CircumstanceValue>;
  holdsForCounters: boolean;
}

/** What only the scripts know of fights, and config does not say. */
export interface ScriptedFights {
  criticalOf: (unitClass: UnitClass) => CriticalRule | undefined;
  /** By how much a mod's scripts multiply the damage that config gives. */
  correctionOf: (attacker: UnitClass, defender: UnitClass) => number;
}

/** The scripts add between nothing and twice as much to a weapon's damage, or just this if luck is off. */
export const AVERAGE_LUCK = 0.05;
export const LEAST_DAMAGE = 0.01;

/** What one class does to another, as shares of full health. */
export interface Matchup {
  /** For each of its weapons, by the group of the defender's terrain. */
  byWeapon: { weapon: Weapon; byGroup: Map<string, number> }[];
  correction: number;
  /** Of a plain hit at full health on open ground, with luck. 0 if it cannot attack. */
  usual: number;
}

/** A class in one weather, with what is needed of it many thousand times worked out once. */
export class ClassStats {
  readonly moveRange: number;
  readonly weapons: Weapon[];
  /** Of all its weapons together. Both are 0 if it has none. */
  readonly minRange: number;
  readonly maxRange: number;
  readonly canMoveAndAttack: boolean;
  /** Whether each of its weapons fires only in some directions. */
  readonly mustFace: boolean;
  readonly criticalMultiplier: number;
  private readonly matchups: (Matchup | undefined)[] = [];
  private learnt?: { critical?: CriticalRule };
  private garrison?: ClassStats;

  constructor(
    readonly unitClass: UnitClass,
    /** Counts from 0 within its table. */
    readonly index: number,
    private readonly table: StatsTable,
  ) {
    const { battle } = table;
    const weapons = unitClass.weapons.flatMap((id) => battle.catalogue.weapons.get(id) ?? []);
    this.moveRange = moveRangeOf(battle, unitClass);
    this.weapons = weapons.map((weapon) => weaponInWeather(battle, weapon, unitClass));
    this.maxRange = Math.max(0, ...this.weapons.map(({ maxRange }) => maxRange));
    this.minRange = Math.min(this.maxRange, ...this.weapons.map(({ minRange }) => Math.max(minRange, 1)));
    this.canMoveAndAttack = weapons.some(({ canMoveAndAttack }) => canMoveAndAttack);
    this.mustFace = weapons.length > 0 && weapons.every(({ directionality }) => directionality !== 'omni');
    this.criticalMultiplier = Math.fround(unitClass.passiveMultiplier);
  }

  /** A building's garrison fights for it. */
  get striker(): ClassStats {
    const { garrison } = this.unitClass;
    return garrison === '' ? this : (this.garrison ??= this.table.of(garrison));
  }

  get critical(): CriticalRule | undefined {
    return (this.learnt ??= { critical: this.table.scripted.criticalOf(this.unitClass) }).critical;
  }

  against(defender: ClassStats): Matchup {
    return (this.matchups[defender.index] ??= this.matchupWith(defender.unitClass));
  }

  private matchupWith(defender: UnitClass): Matchup {
    const { battle, scripted, groups } = this.table;
    const damageOf = ({ id }: Weapon, group?: string): number => damageInWeather(battle, id, defender.id, group);
    const byWeapon = this.weapons.map((weapon) => ({
      weapon,
      byGroup: new Map(groups.map((group) => [group, damageOf(weapon, group)])),
    }));
    const best = Math.max(0, ...this.weapons.map((weapon) => damageOf(weapon)));
    if (best < LEAST_DAMAGE) return { byWeapon, correction: 1, usual: 0 };
    const correction = scripted.correctionOf(this.unitClass, defender);
    return { byWeapon, correction, usual: (best + AVERAGE_LUCK) * correction };
  }
}

/** The stats of all classes in the weather of a board. */
export class StatsTable {
  readonly battle: Battle;
  readonly skyDefence: number;
  readonly groups: string[];
  private readonly byId = new Map<string, ClassStats>();

  constructor(
    { board, catalogue }: Battle,
    readonly scripted: ScriptedFights,
  ) {
    this.battle = { board: copyBoard(board), catalogue };
    this.groups = [...new Set(Array.from(catalogue.terrains.values(), ({ group }) => group))];
    this.skyDefence = catalogue.terrain('sky').defence;
  }

  of(unitClassId: string): ClassStats {
    let stats = this.byId.get(unitClassId);
    if (!stats) {
      stats = new ClassStats(this.battle.catalogue.classOf({ unitClassId }), this.byId.size, this);
      this.byId.set(unitClassId, stats);
    }
    return stats;
  }
}
