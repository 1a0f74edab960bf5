import { Random } from '../../../support/random.ts';
import { type Board, NEUTRAL, copyBoard } from '../../board/board.ts';
import type { StatsTable } from '../../board/forecast/class-stats.ts';
import { movesOf } from '../../board/movement.ts';
import { canStandOn } from '../../board/tiles.ts';
import { addUnit, recruitsOf } from '../../board/units.ts';
import type { UnitClass, Verb } from '../../playset/entries.ts';
import { COMBAT, concludeFight } from '../clashes.ts';
import { finish, reportDeath } from '../frames.ts';
import { legalOrders } from '../legal-orders.ts';
import { EVENTS, GAME, type Match, type ShortCuts, type VerbShortCut } from '../match.ts';
import { concludeAction } from '../moments.ts';
import { runVerb } from '../orders.ts';
import { prepareByShortCut, prepareOrder } from '../prepare-order.ts';
import { answering } from '../questions.ts';
import type { Experiments, Observation, Situation } from './experiments.ts';
import { forecastFight } from './fights.ts';
import { canHurt, partnerFor, scriptedFight, situationOf } from './learn-fights.ts';

// Each function tries a short cut against the scripts. It gives the module or the mod's file that speaks against it, if any.

/** `boards` is the most that are made to find one on which an order can be given. */
const TRIES = { fights: 10, orders: 2, boards: 8 };
const BUFFS = 'wargroove/unit_buffs';

const NO_SHORT_CUTS: ShortCuts = {
  loadScripts: (_, load) => load(),
  verb: () => undefined,
  fight: () => undefined,
  isQuiet: () => false,
  ignoresDeathOf: () => false,
  areTriggersIdle: () => false,
  knowsEnding: () => false,
};

function objectionIn({ result, ownScript }: Observation<boolean>, module: string): string | undefined {
  return ownScript ?? (result === true ? undefined : module);
}

function firstObjection<T>(cases: Iterable<T>, objectionTo: (item: T) => string | undefined): string | undefined {
  for (const item of cases) {
    const objection = objectionTo(item);
    if (objection !== undefined) return objection;
  }
  return undefined;
}

function changesNothing(match: Match, work: () => void): boolean {
  const before = JSON.stringify(match.board);
  match.hasScriptActed = false;
  work();
  return JSON.stringify(match.board) === before && !match.hasScriptActed;
}

/** Against a unit that has no effect by just being there. */
export function objectionToPresence(experiments: Experiments, unitClass: UnitClass): string | undefined {
  const observed = experiments.observe(
    () => undefined,
    (match) => {
      addUnit(match.board, unitClass, 0, { x: 2, y: 2 });
      return changesNothing(match, () => match.refresh());
    },
  );
  return objectionIn(observed, BUFFS);
}

function randomSituation(experiments: Experiments, classes: [UnitClass, UnitClass], random: Random): Situation {
  const situation = situationOf(experiments.catalogue, classes, (values) => random.pick(values));
  return { ...situation, health: random.pick([100, random.between(1, 100)]), healthOfOther: random.between(1, 100) };
}

/** Against `fightOf`, for a class that strikes and is struck. */
export function objectionToFights(
  experiments: Experiments,
  table: StatsTable,
  unitClass: UnitClass,
): string | undefined {
  const { catalogue } = experiments;
  const random = new Random('fights');
  const stats = table.of(unitClass.id);
  if (stats.striker.weapons.some(({ directionality }) => directionality !== 'omni')) return COMBAT;
  const [victim, threat] = [
    partnerFor(catalogue, (other) => canHurt(catalogue, stats.striker.unitClass, other)),
    partnerFor(catalogue, (other) => canHurt(catalogue, other, unitClass)),
  ];
  const attacks = Array.from({ length: victim ? TRIES.fights : 0 }, (_, index) => {
    const situation = randomSituation(experiments, [unitClass, victim ?? unitClass], random);
    const rule = index % 2 === 0 ? stats.critical : undefined;
    return rule ? { ...situation, [rule.circumstance]: random.pick([...rule.values]) } : situation;
  });
  const defences = Array.from({ length: threat ? TRIES.fights / 2 : 0 }, () =>
    randomSituation(experiments, [threat ?? unitClass, unitClass], random),
  );
  return firstObjection([...attacks, ...defences], (situation) => {
    const observed = experiments.observe(
      (board) => {
        const units = experiments.arrange(board, situation);
        units.other.damageTakenPercent = random.pick([100, 100, 100, 70]);
        return units;
      },
      (match, { own, other }) =>
        JSON.stringify(scriptedFight(match, own, other)) === JSON.stringify(forecastFight(match, table, own, other)) &&
        changesNothing(match, () => concludeFight(match, own, other)),
    );
    return objectionIn(observed, COMBAT);
  });
}

/** All that the menus offer at one end of a move, and all that comes of one of those orders. */
function accountOf(
  match: Match,
  verb: Verb,
  seed: string,
  recruit: string | undefined,
): { text: string; hasOrder: boolean } {
  const random = new Random(seed);
  const [unit] = match.board.units;
  const moves = unit ? movesOf(match, unit) : [];
  const move = random.pick([moves[0], random.pick(moves.slice(0, 5))]);
  if (!unit || !move) return { text: '', hasOrder: false };
  const legal = legalOrders(match, unit, verb, move.end);
  const command = random.pick(legal.filter((order) => order.answers?.[0] === recruit));
  const choose = answering(verb.id, [command?.target ?? [], command?.answers ?? []].flat(), () => false);
  const order =
    command && (prepareByShortCut(match, unit, command) ?? prepareOrder(match, { unit, verb, move }, choose));
  match.events = [];
  if (order) runVerb(match, order);
  const text = JSON.stringify([legal, order?.strParam, match.board, match.pending.clashes.splice(0), match.events]);
  return { text, hasOrder: order !== undefined };
}

export function objectionToVerb(
  experiments: Experiments,
  unitClass: UnitClass,
  verb: Verb,
  shortCut: VerbShortCut,
): string | undefined {
  const { catalogue } = experiments;
  const random = new Random('verbs');
  const other = partnerFor(catalogue, (some) => canHurt(catalogue, unitClass, some)) ?? unitClass;
  const building = partnerFor(catalogue, ({ canBeCaptured }) => canBeCaptured);
  const onlyThis = { ...NO_SHORT_CUTS, verb: () => shortCut };
  const recruits = verb.script === 'verbs/recruit' ? catalogue.recruitsOf(unitClass) : [];
  const tries =
    recruits.length > 0 ? recruits : new Array<undefined>(verb.isTargeted ? TRIES.orders : 1).fill(undefined);
  const arrange = (board: Board, recruit: string | undefined): void => {
    const situation = { ...randomSituation(experiments, [unitClass, other], random), runUp: 0, fellowBeside: false };
    const habitat = [...catalogue.terrains.values()].find(
      (terrain) =>
        recruit !== undefined && canStandOn(board.biome, catalogue.classOf({ unitClassId: recruit }), terrain),
    )?.id;
    const { own } = experiments.arrange(board, { ...situation, terrain: habitat ?? situation.terrain });
    if (building) addUnit(board, building, random.pick([NEUTRAL, NEUTRAL, 1]), { x: own.pos.x, y: own.pos.y + 1 });
    const cost = catalogue.classes.get(recruit ?? recruitsOf({ board, catalogue }, own)[0] ?? '')?.cost ?? 0;
    for (const player of board.players) player.gold = cost;
  };
  const compare = (match: Match, recruit: string | undefined): { agrees: boolean; hasOrder: boolean } => {
    const [copy, seed] = [copyBoard(match.board), String(random.next())];
    const byScripts = accountOf(match, verb, seed, recruit);
    Object.assign(match, { board: copy, shortCuts: onlyThis });
    return { agrees: byScripts.text === accountOf(match, verb, seed, recruit).text, hasOrder: byScripts.hasOrder };
  };
  return firstObjection(tries, (recruit) => {
    for (let boards = 0; boards < TRIES.boards; boards++) {
      const { result, ownScript } = experiments.observe(
        (board) => arrange(board, recruit),
        (match) => compare(match, recruit),
      );
      const objection = objectionIn({ result: result?.agrees, ownScript }, verb.script);
      if (objection !== undefined || result?.hasOrder) return objection;
    }
    return verb.script;
  });
}

/** Against leaving out the checks of the standard triggers while nobody can win or lose. */
export function objectionToTriggers(experiments: Experiments): string | undefined {
  const plain = partnerFor(experiments.catalogue, ({ isRecruitable }) => isRecruitable);
  if (!plain) return EVENTS;
  // A mod that replaces these may add triggers which run none of its own lines.
  const makingTheList = [
    'startSession',
    ...(experiments.catalogue.playset.rules === 'game' ? ['populateTriggerList'] : []),
  ];
  const { result, ownScript } = experiments.observe(
    (board) => [0, 0, 1].map((player, x) => addUnit(board, plain, player, { x, y: 0 })),
    (match, [dead]) => ({
      replaced: makingTheList.flatMap((name) => match.definitionOf(EVENTS, name) ?? []),
      isIdle: changesNothing(match, () => {
        match.call(GAME, 'getMapTriggers');
        match.call(GAME, 'setTurnInfo', match.board.turn, match.board.player);
        if (dead) reportDeath(match, dead);
        for (const moment of ['endOfUnitTurn', 'endOfTurn', 'startOfTurn'])
          finish(match, match.call(GAME, 'checkTriggers', moment));
      }),
    }),
  );
  return objectionIn({ result: result?.isIdle, ownScript: result?.replaced[0]?.file ?? ownScript }, EVENTS);
}

/** Against `decideDuel`. A standard trigger fires only once for a player, so each loses in another way. */
export function objectionToEndings(experiments: Experiments): string | undefined {
  const boardAfterDeath = (match: Match, index: number): string => {
    for (const unit of match.board.units.slice(index, index + 1)) unit.health = 0;
    concludeAction(match);
    return JSON.stringify(match.board);
  };
  const { vital } = experiments;
  return firstObjection(vital.keys(), (loser) => {
    const observed = experiments.observe(
      (board) => [0, 1].forEach((player) => vital.forEach((it, y) => addUnit(board, it, player, { x: player * 5, y }))),
      (match) => {
        const [copy, victim] = [copyBoard(match.board), loser * vital.length + loser];
        const byScripts = boardAfterDeath(match, victim);
        Object.assign(match, { board: copy, shortCuts: { ...NO_SHORT_CUTS, knowsEnding: () => true } });
        return byScripts === boardAfterDeath(match, victim);
      },
    );
    return objectionIn(observed, EVENTS);
  });
}
