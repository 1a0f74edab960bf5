import type { Battle } from '../../board/board.ts';
import { NEUTRAL } from '../../board/board.ts';
import { isFatalToLose } from '../../board/fatal-losses.ts';
import type { ClassStats, StatsTable } from '../../board/forecast/class-stats.ts';
import type { Piece } from '../../board/forecast/position.ts';
import { costOf } from '../../board/units.ts';
import { CAPTURE, LOAD, RECRUIT, UNLOAD, WAIT } from '../../match/choices.ts';
import type { Verb } from '../../playset/entries.ts';

/** What a class is good for in one match, by its config. */
export interface Role {
  price: number;
  /** In gold, at full health. */
  value: number;
  /** Whether to lose it is to lose the match. */
  isVital: boolean;
  /** Absent if it cannot attack. */
  attackVerb?: string;
  canMove: boolean;
  canCapture: boolean;
  canBoard: boolean;
  canCarry: boolean;
  canRecruit: boolean;
  /** By name, so that a price tag has no say in which chance falls to which. */
  recruits: ClassStats[];
  /** Those of which we know only what their scripts do. */
  otherVerbs: Verb[];
}

/** More than all else together. */
export const VICTORY = 1_000_000;

const LEAST_VALUE = 60;
const VALUE_OF_A_COMMANDER = 1500;
const VALUE_OF_A_STRONGHOLD = 1000;
/** Of its value, which it keeps until it dies. A building pays and recruits as well when it is damaged. */
const SHARE_KEPT = { byUnit: 0.15, byBuilding: 0.8 };
/** A building is worth its income for so many turns. */
const TURNS_OF_INCOME = 4.5;
const VALUE_OF_RECRUITING = 800;

/** Puts a value in gold on all that can happen to a unit. */
export class Appraisal {
  private readonly roles: (Role | undefined)[] = [];

  constructor(
    private readonly battle: Battle,
    readonly table: StatsTable,
  ) {}

  roleOf(stats: ClassStats): Role {
    return (this.roles[stats.index] ??= this.newRole(stats));
  }

  /** What its owner loses if its health falls from one level to another. */
  loss(piece: Piece, from: number, to: number): number {
    return this.worth(piece, from) - this.worth(piece, to);
  }

  worth({ stats, passengers }: Piece, health: number): number {
    const { value, isVital } = this.roleOf(stats);
    if (health <= 0) return isVital ? -VICTORY : 0;
    const share = health / 100;
    // The less it has left, the more each point counts.
    if (isVital) return value * share * (1.6 - 0.6 * Math.min(share, 1));
    const kept = stats.unitClass.isStructure ? SHARE_KEPT.byBuilding : SHARE_KEPT.byUnit;
    let worth = value * (kept + (1 - kept) * share);
    for (const passenger of passengers) worth += Math.min(this.worth(passenger, passenger.health), VICTORY);
    return worth;
  }

  private newRole({ unitClass, weapons, moveRange }: ClassStats): Role {
    const { board, catalogue } = this.battle;
    const { isCommander, isStructure, income, attackVerb, loadCapacity } = unitClass;
    const verbs = catalogue.verbsOf(unitClass).filter((verb) => catalogue.hasScript(verb));
    const has = (id: string): boolean => verbs.some((verb) => verb.id === id);
    const price = costOf(board, unitClass);
    const isVital = isFatalToLose(this.battle, { unitClassId: unitClass.id });
    const asBuilding = income * board.incomeMultiplier * TURNS_OF_INCOME + (has(RECRUIT) ? VALUE_OF_RECRUITING : 0);
    const value = isCommander
      ? VALUE_OF_A_COMMANDER
      : isVital
        ? VALUE_OF_A_STRONGHOLD
        : isStructure
          ? asBuilding
          : price;
    return {
      price,
      value: Math.max(value, LEAST_VALUE),
      isVital,
      attackVerb: weapons.length > 0 && has(attackVerb) ? attackVerb : undefined,
      canMove: moveRange > 0 && has(WAIT),
      canCapture: has(CAPTURE),
      canBoard: has(LOAD),
      canCarry: loadCapacity > 0 && has(UNLOAD),
      canRecruit: has(RECRUIT),
      recruits: (has(RECRUIT) ? catalogue.recruitsOf(unitClass).toSorted() : [])
        .map((id) => this.table.of(id))
        .filter((recruit) => catalogue.canPlay(recruit.unitClass)),
      otherVerbs: verbs.filter(({ id }) => ![attackVerb, WAIT, CAPTURE, LOAD, UNLOAD, RECRUIT].includes(id)),
    };
  }
}

export function areEnemies(piece: Piece, other: Piece): boolean {
  return other.team !== piece.team && other.player !== NEUTRAL && piece.player !== NEUTRAL;
}

export function isFreeToCapture({ player, stats }: Piece): boolean {
  return player === NEUTRAL && stats.unitClass.canBeCaptured;
}
