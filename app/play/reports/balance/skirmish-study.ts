import { groupBy, sumOf } from '../../../pure/collections.ts';
import type { Setup } from '../../board/setup.ts';
import { allTiles, canStandOn } from '../../board/tiles.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import { factorBetween } from './price-search.ts';
import { type Pairing, type Result, finished, nameOf } from './results.ts';
import type { Matchup } from './simulation.ts';
import { meanOf, rounded } from './statistics.ts';
import { Study, itemInTurn } from './study.ts';
import { JUDGING_LEVEL, SKIRMISHES } from './tuning.ts';

interface Army {
  unitClass: UnitClass;
  size: number;
  /** Of its half of the board. */
  terrain: string;
}

/** The judged unit's, and the other's. */
type Armies = [Army, Army];
type Skirmish = Pairing & { armies: Armies };

const BIOME = 'grass';
/** The plainest ground comes first. */
const OPEN_GROUND = ['plains', 'sea', 'beach'];

/** Of about the same price, and as small as will do. Absent if one unit costs as much as a crowd of the other. */
function sizesFor(cost: number, otherCost: number): [number, number] | undefined {
  const { leastUnits, mostUnits, mostMismatch } = SKIRMISHES;
  const all = Array.from({ length: mostUnits }, (_, index): [number, number] => {
    const gold = (index + 1) * Math.max(cost, otherCost);
    return [Math.round(gold / cost), Math.round(gold / otherCost)];
  });
  const fitting = all.filter(
    ([ours, theirs]) =>
      Math.max(ours, theirs) <= mostUnits && factorBetween(ours * cost, theirs * otherCost) <= mostMismatch,
  );
  return fitting.find((sizes) => Math.min(...sizes) >= leastUnits) ?? fitting.at(-1);
}

function groundsOf(catalogue: Catalogue, unitClass: UnitClass): string[] {
  const suits = (id: string): boolean => canStandOn(BIOME, unitClass, catalogue.terrain(id));
  const open = OPEN_GROUND.filter(suits);
  return open.length > 0 ? open : [...catalogue.terrains.keys()].filter(suits);
}

/** On ground that suits both. A ship and a rider each keep to their own, and meet at the shore. */
function armiesOf(catalogue: Catalogue, ours: UnitClass, theirs: UnitClass): Armies | undefined {
  const hurts = (a: UnitClass, b: UnitClass): boolean => (catalogue.damage.matchup(a.id, b.id)?.damage ?? 0) > 0;
  const sizes = ours.cost > 0 && theirs.cost > 0 ? sizesFor(ours.cost, theirs.cost) : undefined;
  const [ourGrounds, theirGrounds] = [groundsOf(catalogue, ours), groundsOf(catalogue, theirs)];
  const [ourHome, theirHome] = [ourGrounds[0], theirGrounds[0]];
  if (!sizes || !ourHome || !theirHome || !(hurts(ours, theirs) || hurts(theirs, ours))) return undefined;
  const shared = [ourHome, theirHome].find((id) => ourGrounds.includes(id) && theirGrounds.includes(id));
  return [
    { unitClass: ours, size: sizes[0], terrain: shared ?? ourHome },
    { unitClass: theirs, size: sizes[1], terrain: shared ?? theirHome },
  ];
}

/** Each army stands at its own edge, from the middle outwards. */
function setupOf([left, right]: Armies, seed: number): Setup {
  const { width, height } = SKIRMISHES;
  const offCentre = (y: number): number => Math.abs(y - (height - 1) / 2);
  const places = allTiles({ width: 2, height }).sort((a, b) => offCentre(a.y) - offCentre(b.y) || b.x - a.x);
  const units = [left, right].flatMap(({ unitClass, size }, player) =>
    places.slice(0, size).map(({ x, y }) => ({ class: unitClass.id, player, x: player === 0 ? x : width - 1 - x, y })),
  );
  const rightHalf = allTiles({ width, height }).filter(({ x }) => x >= width / 2);
  const paint = right.terrain === left.terrain ? {} : { [right.terrain]: rightHalf };
  return { width, height, terrain: left.terrain, paint, units, seed, defeat: true };
}

function marginOf({ armies, isJudged, record }: Result<Skirmish>): number {
  const [ours = 0, theirs = 0] = armies.map(({ unitClass, size }, side) => {
    const players = record.players.filter((_, id) => isJudged[id] === (side === 0));
    const whole = (size * unitClass.cost * unitClass.maxHealth) / 100;
    return Math.min(sumOf(players, ({ armyLeft }) => armyLeft) / whole, 1);
  });
  return ours - theirs;
}

/** What a unit beats and loses to for the same gold: small fights of two armies, without structures. */
export class SkirmishStudy extends Study<Skirmish> {
  readonly title: string;
  readonly mostMatches: number;
  private readonly opponents: Armies[];

  constructor(
    seed: number,
    private readonly catalogue: Catalogue,
    unitClass: UnitClass,
  ) {
    super(seed);
    const classes = [...catalogue.classes.values()];
    const forSale = new Set(classes.flatMap((building) => catalogue.recruitsOf(building)));
    const fights = (other: UnitClass): boolean =>
      forSale.has(other.id) && other.weapons.length > 0 && catalogue.canPlay(other);
    const others = fights(unitClass) ? classes.filter((other) => other !== unitClass && fights(other)) : [];
    // If there is no time for all, those of a like price matter most.
    this.opponents = others
      .sort((a, b) => Math.abs(a.cost - unitClass.cost) - Math.abs(b.cost - unitClass.cost))
      .map((other) => armiesOf(catalogue, unitClass, other))
      .filter((armies) => armies !== undefined);
    this.title = `${nameOf(catalogue, 'unitClass', unitClass.id)} in small fights`;
    this.mostMatches = this.opponents.length * SKIRMISHES.fights;
  }

  pairingAt(index: number): Skirmish {
    const armies = itemInTurn(this.opponents, Math.floor(index / 2));
    const isFirst = index % 2 === 0;
    const setup = setupOf(isFirst ? armies : [armies[1], armies[0]], this.seedAt(index, 'skirmish'));
    return {
      ...{ purpose: { kind: 'unit', id: armies[0].unitClass.id }, title: this.title, armies },
      ...{ teams: [0, 1], isJudged: [isFirst, !isFirst] },
      plan: { start: { setup }, seats: [{ level: JUDGING_LEVEL }], mostTurns: SKIRMISHES.mostTurns },
    };
  }

  matchups(): Matchup[] {
    const byOpponent = groupBy(finished(this.results), ({ armies }) => armies);
    return Array.from(byOpponent, ([[ours, theirs], results]): Matchup => {
      const [{ id }, margin] = [theirs.unitClass, rounded(meanOf(results.map(marginOf)))];
      const result = Math.abs(margin) < SKIRMISHES.leastMargin ? 'even' : margin > 0 ? 'beats' : 'loses';
      return {
        class: id,
        name: nameOf(this.catalogue, 'unitClass', id),
        armies: [ours.size, theirs.size],
        margin,
        result,
      };
    }).sort((a, b) => b.margin - a.margin);
  }
}
