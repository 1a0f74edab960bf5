import { isSameTile } from '../../../pure/tiles.ts';
import type { Unit } from '../../board/board.ts';
import {
  type Circumstance,
  type CircumstanceValue,
  type CriticalRule,
  LEAST_DAMAGE,
} from '../../board/forecast/class-stats.ts';
import type { Fight } from '../../board/forecast/fights.ts';
import { tileOf } from '../../board/tiles.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import { solveCombat } from '../clashes.ts';
import type { Match } from '../match.ts';
import { type Experiments, FURTHEST, type Situation } from './experiments.ts';

// When a class strikes a critical hit is known only to a script, so we watch it fight.

/** The scripts call no smaller bonus a critical hit. */
const LEAST_MULTIPLIER = 1.01;
const SOME_HEALTHS = [1, 25, 50, 75, 100];
/** Weather can lengthen a move. */
const LONGER_MOVE = 3;

const countTo = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);

export function scriptedFight(match: Match, attacker: Unit, defender: Unit, outlook = 'random'): Fight | undefined {
  const path = isSameTile(attacker.startPos, attacker.pos) ? [attacker.pos] : [attacker.startPos, attacker.pos];
  return solveCombat(match, attacker, defender, path.map(tileOf), outlook);
}

/** The plainest class that suits: one of the game's that the mod leaves alone, and the cheapest of those. */
export function partnerFor(
  { classes, playset }: Catalogue,
  suits: (other: UnitClass) => boolean,
): UnitClass | undefined {
  const oddness = ({ id, isRecruitable, startingState }: UnitClass): number =>
    Number(!isRecruitable) +
    Number(startingState.length > 0) +
    Number(playset.config.unitClass.get(id)?.place !== undefined) / 2;
  return [...classes.values()].filter(suits).sort((a, b) => oddness(a) - oddness(b) || a.cost - b.cost)[0];
}

export function canHurt({ damage }: Catalogue, attacker: UnitClass, defender: UnitClass): boolean {
  return (damage.matchup(attacker.id, defender.id)?.damage ?? 0) >= LEAST_DAMAGE;
}

/** All the values that each circumstance can have for a class. Those that are cheapest to try come first. */
export function circumstancesOf(catalogue: Catalogue, unitClass: UnitClass): Record<Circumstance, CircumstanceValue[]> {
  const weapons = unitClass.weapons.flatMap((id) => catalogue.weapons.get(id) ?? []);
  const distances = weapons.flatMap(({ minRange, maxRange }) =>
    countTo(Math.max(minRange, 1), Math.min(maxRange, FURTHEST)),
  );
  const mayMove = weapons.some(({ canMoveAndAttack }) => canMoveAndAttack);
  const terrains = [...catalogue.terrains.values()];
  const excluded = weapons.flatMap(({ terrainExclusion }) => terrainExclusion);
  const ownTerrains = terrains.filter(({ costs, costsByBiome }) =>
    [costs, ...costsByBiome.values()].some((some) => some.has(unitClass.movement)),
  );
  return {
    commanderBeside: [false, true],
    fellowBeside: [false, true],
    fellowBesideTarget: [false, true],
    rivalBesideTarget: [false, true],
    distance: distances.length > 0 ? [...new Set(distances)] : [1],
    runUp: countTo(0, mayMove ? Math.min(unitClass.moveRange + LONGER_MOVE, FURTHEST) : 0),
    health: SOME_HEALTHS.toReversed(),
    terrain: (ownTerrains.length > 0 ? ownTerrains : terrains).map(({ id }) => id),
    terrainOfTarget: terrains.map(({ id }) => id).filter((id) => !excluded.includes(id)),
  };
}

/** Each circumstance has the value that `choose` picks. */
export function situationOf(
  catalogue: Catalogue,
  [own, other]: [UnitClass, UnitClass],
  choose: (values: CircumstanceValue[]) => CircumstanceValue | undefined = ([first]) => first,
): Situation {
  const chosen = Object.entries(circumstancesOf(catalogue, own)).map(([name, values]) => [name, choose(values)]);
  return { ...(Object.fromEntries(chosen) as Record<Circumstance, CircumstanceValue>), own, other, healthOfOther: 100 };
}

/** Changes one circumstance at a time, until one makes a difference. */
export function learnCritical(experiments: Experiments, unitClass: UnitClass): CriticalRule | undefined {
  const { catalogue } = experiments;
  const target = partnerFor(catalogue, (other) => canHurt(catalogue, unitClass, other));
  if (!target || unitClass.passiveMultiplier <= LEAST_MULTIPLIER) return undefined;
  const usual = situationOf(catalogue, [unitClass, target]);
  const isCritical = (change: Partial<Situation>): boolean =>
    experiments.observe(
      (board) => experiments.arrange(board, { ...usual, ...change }),
      (match, { own, other }) => scriptedFight(match, own, other),
    ).result?.hasAttackerCrit ?? false;

  const isUsually = isCritical({});
  const circumstances = Object.entries(circumstancesOf(catalogue, unitClass)) as [Circumstance, CircumstanceValue[]][];
  for (const [circumstance, tried] of circumstances) {
    const holdsFor = (value: CircumstanceValue): boolean =>
      value === usual[circumstance] ? isUsually : isCritical({ [circumstance]: value });
    const holding = tried.filter(holdsFor);
    if (holding.length === (isUsually ? tried.length : 0)) continue;
    const values = new Set(circumstance === 'health' ? countTo(1, 100).filter(holdsFor) : holding);
    return withCounters(experiments, { ...usual, [circumstance]: holding[0] }, { circumstance, values });
  }
  return isUsually
    ? withCounters(experiments, usual, { circumstance: 'fellowBeside', values: new Set([false, true]) })
    : undefined;
}

function withCounters(
  experiments: Experiments,
  critical: Situation,
  rule: Omit<CriticalRule, 'holdsForCounters'>,
): CriticalRule {
  const { catalogue } = experiments;
  const { own } = critical;
  const other =
    partnerFor(catalogue, (some) => canHurt(catalogue, own, some) && canHurt(catalogue, some, own)) ?? critical.other;
  const { result } = experiments.observe(
    (board) => experiments.arrange(board, { ...critical, other, healthOfOther: 1, runUp: 0 }),
    (match, units) => scriptedFight(match, units.other, units.own),
  );
  const isTelling = result?.hasCounter === true && (rule.circumstance !== 'runUp' || rule.values.has(0));
  return {
    circumstance: rule.circumstance,
    values: rule.values,
    holdsForCounters: !isTelling || result.hasDefenderCrit,
  };
}
