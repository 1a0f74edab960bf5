import type { SourceLine } from '../../pure/source-line.ts';
import { type Tile, isSameTile } from '../../pure/tiles.ts';
import type { Stance, Unit } from '../board/board.ts';
import { areAllies } from '../board/players.ts';
import { canSee } from '../board/sight.ts';
import { distance, tileName } from '../board/tiles.ts';
import { unitName, unitsOnBoard } from '../board/units.ts';
import { fields, list, truth, whole } from '../lua/values.ts';
import type { Verb } from '../playset/entries.ts';
import { canExecute, targetsOf } from './choices.ts';
import { isCopiedFromGame } from './faults/function-source.ts';
import { type Violation, blameAt } from './faults/violation.ts';
import type { Match } from './match.ts';

// What a player is offered must be the same with and without the units that fog hides.

interface Use {
  unit: Unit;
  verb: Verb;
  end: Stance;
  strParam?: string;
}

interface Offer {
  isInMenu: boolean;
  targets: Tile[];
}

const PICKING_TILES = ['getTargets', 'canExecute', 'canExecuteWithTarget', 'getTargetType'];

const HINT =
  'Players can find hidden units this way. In this function, look at a tile or its unit only if self:canSeeTarget(pos) holds. canExecuteWithTarget should return false for any other.';

/** Fog hides no building. A unit that blocks sight changes what can be seen, so it stays too. */
function hiddenFrom(match: Match, { playerId }: Unit): Unit[] {
  return unitsOnBoard(match.board).filter((other) => {
    const { isStructure, blocksSight } = match.catalogue.classOf(other);
    const isStranger = !areAllies(match.board, other.playerId, playerId);
    return isStranger && !isStructure && !blocksSight && !canSee(match, playerId, other.pos);
  });
}

function without<T>(match: Match, hidden: Unit[], ask: () => T): T {
  const { board } = match;
  const { units } = board;
  board.units = units.filter(({ id, transportedBy }) => !hidden.some((gone) => [id, transportedBy].includes(gone.id)));
  match.refresh();
  const answer = ask();
  board.units = units;
  match.refresh();
  return answer;
}

function offerOf(match: Match, { unit, verb, end, strParam }: Use): Offer {
  const isInMenu = canExecute(match, unit, verb, end, undefined, strParam);
  return { isInMenu, targets: isInMenu && verb.isTargeted ? targetsOf(match, unit, verb, end, strParam) : [] };
}

function oddTarget({ targets: some }: Offer, { targets: others }: Offer): Tile | undefined {
  const lacking = (from: Tile[], to: Tile[]): Tile | undefined =>
    from.find((tile) => !to.some((other) => isSameTile(tile, other)));
  return lacking(some, others) ?? lacking(others, some);
}

function differ(some: Offer, other: Offer): boolean {
  return some.isInMenu !== other.isInMenu || oddTarget(some, other) !== undefined;
}

/** The first of a verb's functions whose answer depends on the hidden units. */
function leakingFunction(
  match: Match,
  { unit, verb, end, strParam = '' }: Use,
  hidden: Unit[],
  target?: Tile,
): string | undefined {
  const holds = (name: string, ...args: unknown[]): boolean =>
    truth(match.world('holdsForUnit', verb.script, name, unit.id, ...args));
  const questions: Record<string, () => unknown> = {
    canExecuteAnywhere: () => holds('canExecuteAnywhere'),
    canExecuteAt: () => holds('canExecuteAt', end),
    getMaximumRange: () => match.callMethod(verb.script, 'getMaximumRangeEntry', unit.id, end),
    canExecuteWithTarget: () => target && holds('canExecuteWithTarget', end, target, strParam),
  };
  const leaks = (ask: () => unknown): boolean =>
    match.host.unobserved(() => ask() !== without(match, hidden, ask)) ?? false;
  return Object.entries(questions).find(([, ask]) => leaks(ask))?.[0];
}

/** Absent if the leak is the game's. Without a function that leaks, the tiles were picked and then not tested. */
function placeOfLeak(match: Match, { script }: Verb, leaking?: string): SourceLine | undefined {
  const { playset } = match.catalogue;
  if (leaking !== undefined) {
    const place = match.definitionOf(script, leaking);
    return place && !isCopiedFromGame(playset, place) ? place : undefined;
  }
  const places = PICKING_TILES.flatMap((name) => match.definitionOf(script, name) ?? []);
  return places.find(({ file }) => file === playset.scripts.get(script)?.file);
}

function nearestTo(place: Tile, units: Unit[]): Unit {
  return units.reduce((best, other) => (distance(other.pos, place) < distance(best.pos, place) ? other : best));
}

function leak(match: Match, verb: Verb, place: SourceLine, hidden: Unit, how: string): Violation {
  const message = `${match.catalogue.nameOf('verb', verb.id)} gives away ${unitName(match, hidden)}, which fog hides: ${how}.`;
  return { ...blameAt(place), rule: 'fog-leak', message, hint: HINT };
}

function report(match: Match, use: Use, hidden: Unit[], real: Offer, bare: Offer): void {
  const { verb } = use;
  const target = oddTarget(real, bare);
  const leaking = leakingFunction(match, use, hidden, target);
  const place = placeOfLeak(match, verb, leaking);
  if (!place) return;
  const isOffered = target ? real.targets.includes(target) : real.isInMenu;
  const what = target ? `${tileName(target)} is a target` : 'the verb is in the menu';
  const how = `${what} only ${isOffered ? 'with' : 'without'} the hidden units`;
  // A verb for empty tiles that has no test of its own shows only a gap.
  const isSlight = !isOffered && !leaking && place.line === match.definitionOf(verb.script, 'getTargetType')?.line;
  match.violates({ ...leak(match, verb, place, nearestTo(target ?? use.end, hidden), how), isSlight });
}

/** The tiles that light up around a target can give a unit away too. */
function checkSplash(match: Match, { verb, end }: Use, hidden: Unit[], targets: Tile[]): void {
  const place = match.definitionOf(verb.script, 'getSplashTargets');
  if (!place) return;
  const ask = (): string[] =>
    targets.map((target) =>
      list(match.callMethod(verb.script, 'getSplashTargets', target, end))
        .map(fields)
        .map(({ x, y }) => tileName({ x: whole(x), y: whole(y) }))
        .sort()
        .join(),
    );
  const target = match.host.unobserved(() => {
    const [real, bare, again] = [ask(), without(match, hidden, ask), ask()];
    return targets.find((_, index) => real[index] !== bare[index] && real[index] === again[index]);
  });
  if (target)
    match.violates(
      leak(
        match,
        verb,
        place,
        nearestTo(target, hidden),
        `the tiles that light up around ${tileName(target)} depend on the hidden units`,
      ),
    );
}

export function checkFog(match: Match, use: Use): void {
  const { board, host } = match;
  const hidden = board.fog && host.checksFog ? hiddenFrom(match, use.unit) : [];
  if (hidden.length === 0) return;
  const ask = (): Offer => offerOf(match, use);
  const [real, bare] = host.unobserved(() => [ask(), without(match, hidden, ask)]) ?? [];
  if (!real || !bare) return;
  if (!differ(real, bare)) checkSplash(match, use, hidden, real.targets);
  // A verb that never answers the same twice tells nothing.
  else if (host.unobserved(() => !differ(real, ask()))) report(match, use, hidden, real, bare);
}
