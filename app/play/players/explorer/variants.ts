import { type Tile, isSameTile, unitAt } from '../../../pure/tiles.ts';
import type { Unit } from '../../board/board.ts';
import { moveTo, movesOf } from '../../board/movement.ts';
import { areAllies } from '../../board/players.ts';
import { canSee } from '../../board/sight.ts';
import { allTiles, canStandAt, canStandOn, distance, neighboursOf, tileOf } from '../../board/tiles.ts';
import { unitsOnBoard } from '../../board/units.ts';
import type { Replay } from '../../match/command-as-lua.ts';
import type { Command, CommandOf, OrderCommand } from '../../match/commands.ts';
import type { Match } from '../../match/match.ts';
import { Sandbox } from '../../match/sandbox.ts';
import type { UnitClass, Verb } from '../../playset/entries.ts';
import { actorOf, onlyAsks } from './command-parts.ts';
import { RecordedMatch } from './recorded-match.ts';

// A match that went well is played again in circumstances that chance seldom brings about.

/** How often each variant is played: for each verb, or else for the mod. */
const TIMES = { fog: 3, ai: 2, crowd: 3, barriers: 4, loading: 6, noTriggers: 3 };
/** The class of the units that a variant adds. */
const EXTRA = 'soldier';
const BARRIERS = ['sea', 'mountain'] as const;
const HIDDEN = { most: 5, inCover: 2, approached: 2 };
const MOST_SCORED = 30;

const MOVES_UNITS = /spawnUnit|(\.pos(\.[xy])?|\.unitClassId)\s*=(?!=)/;

const RELOAD: Command = { type: 'reload' };

type Variant = keyof typeof TIMES;

/** A moment at which a unit is about to be asked about a verb. */
interface Occasion {
  verb: Verb;
  at: Tile;
  command: CommandOf<'order' | 'ai'>;
  before: Replay;
}

/** An occasion that has been played up to. */
interface Position extends Occasion {
  recorded: RecordedMatch;
  match: Match;
  unit: Unit;
}

function inFog({ start, commands }: Replay): Replay {
  const fog = true;
  return {
    start:
      'setup' in start ? { setup: { ...start.setup, fog } } : { ...start, conditions: { ...start.conditions, fog } },
    commands,
  };
}

/** Loads the match after each turn and each order, and then gives that order again. */
function withLoading({ start, commands }: Replay): Replay {
  const withSequel = (command: Command): Command[] => {
    if (command.type !== 'order') return command.type === 'endTurn' ? [command, RELOAD] : [command];
    const { moveTo: unit = command.unit, ...rest } = command;
    return [command, RELOAD, { type: 'set', unit, options: { hadTurn: false } }, { ...rest, unit }];
  };
  return { start, commands: [RELOAD, ...commands.filter((command) => !onlyAsks(command)).flatMap(withSequel)] };
}

/** Where it goes, and what it aims at. The AI has yet to decide that. */
function detailsOf({ command }: Occasion): Pick<OrderCommand, 'moveTo' | 'target' | 'answers'> {
  return command.type === 'order' ? command : {};
}

/** Puts enemies on the nearest tiles that a unit's player cannot see, some of them in cover. Gives those tiles. */
function hideEnemies({ recorded, match, unit }: Position, lurker: UnitClass): Tile[] {
  const { board, catalogue } = match;
  const enemy = board.players.findIndex(({ outcome }, id) => !outcome && !areAllies(board, id, unit.playerId));

  const cover = [...catalogue.terrains.values()].find(
    (terrain) => terrain.givesCover && canStandOn(board.biome, lurker, terrain),
  );
  const friends = board.units.filter(({ playerId }) => areAllies(board, playerId, unit.playerId));
  const free = allTiles(board)
    .filter((place) => !unitAt(board, place) && friends.every(({ pos }) => distance(pos, place) > 1))
    .sort((a, b) => distance(a, unit.pos) - distance(b, unit.pos));
  if (cover)
    for (const { x, y } of free.slice(0, HIDDEN.inCover)) recorded.take({ type: 'paint', terrain: cover.id, x, y });
  const unseen = free.filter((place) => !canSee(match, unit.playerId, place) && canStandAt(match, lurker, place));
  const taken = unseen.slice(0, HIDDEN.most);
  for (const { x, y } of taken) recorded.take({ type: 'spawn', class: lurker.id, player: enemy, x, y });
  return taken;
}

/** An enemy in plain sight may give a verb the same answer as a hidden one would. */
function removeStrangers({ recorded, match, unit }: Position, kept: Unit | undefined): void {
  for (const other of unitsOnBoard(match.board))
    if (other !== kept && !areAllies(match.board, other.playerId, unit.playerId))
      recorded.take({ type: 'remove', unit: tileOf(other.pos) });
}

/** Asks for the verb's targets from where the unit is, and from as near to hidden enemies as it can get. */
function lookInFog(position: Position, time: number): void {
  const { recorded, match, unit, verb } = position;
  // A verb may be for one sort of unit only, so they are like its target.
  const { target } = detailsOf(position);
  const aimedAt = target && unitAt(match.board, target);
  const like = aimedAt && match.catalogue.classOf(aimedAt);
  const lurker =
    like && !like.isStructure && !like.isCommander ? like : match.catalogue.classOf({ unitClassId: EXTRA });
  if (time === 1) removeStrangers(position, aimedAt);
  const hidden = hideEnemies(position, lurker).slice(0, HIDDEN.approached);
  const ends = movesOf(match, unit).map(({ end }) => tileOf(end));
  const nearest = hidden.map((enemy) => {
    const beside = ends.filter((end) => !isSameTile(end, enemy));
    return beside.sort((a, b) => distance(a, enemy) - distance(b, enemy))[0];
  });
  recorded.sandbox.observer.checksFog = true;
  for (const end of new Set([ends[0], ...nearest]))
    recorded.take({
      type: 'targets',
      unit: tileOf(unit.pos),
      verb: verb.id,
      moveTo: end === ends[0] ? undefined : end,
    });
}

/** Asks for the AI's orders beside ground that the unit cannot enter, and for a unit that must not move. */
function askAi({ recorded, match, unit, verb }: Position): void {
  const { board, catalogue } = match;
  const barrier = [...catalogue.terrains.values()].find(
    (terrain) => terrain.isPlaceable && !canStandOn(board.biome, catalogue.classOf(unit), terrain),
  );
  const free = neighboursOf(board, unit.pos).find((place) => !unitAt(board, place));
  if (barrier && free) recorded.take({ type: 'paint', terrain: barrier.id, ...free });
  for (const canMove of [true, false])
    recorded.take({ type: 'ai', unit: tileOf(unit.pos), verb: verb.id, play: false, most: MOST_SCORED, canMove });
}

/** The free tiles around an order's unit and its targets, but for those that the unit moves over. */
function tilesAround(position: Position): { targets: Tile[]; others: Tile[] } {
  const { match, unit } = position;
  const { moveTo: end, target, answers = [] } = detailsOf(position);
  const path = moveTo(match, unit, end)?.path ?? [];
  const aimed = [target, ...answers].filter((answer) => typeof answer === 'object');
  const centres = [...path.slice(-1), ...aimed];
  const free = allTiles(match.board).filter(
    (place) =>
      !unitAt(match.board, place) &&
      centres.some((centre) => distance(centre, place) <= 1) &&
      !path.some((passed) => isSameTile(passed, place)),
  );
  const isAimedAt = (place: Tile): boolean => aimed.some((other) => isSameTile(other, place));
  return { targets: free.filter(isAimedAt), others: free.filter((place) => !isAimedAt(place)) };
}

/** Gives the order with no room to spare. Every other time, its targets are taken too. */
function orderInCrowd(position: Position, time: number): void {
  const { recorded, match, unit, command } = position;
  const { targets, others } = tilesAround(position);
  const filler = match.catalogue.classOf({ unitClassId: EXTRA });
  for (const { x, y } of time % 2 === 0 ? others : [...others, ...targets])
    if (canStandAt(match, filler, { x, y }))
      recorded.take({ type: 'spawn', class: EXTRA, player: unit.playerId, x, y });
  recorded.take(command);
}

/** Gives the order amid ground that few units can stand on. Its targets are on that ground, or else just beside it. */
function orderAmidBarriers(position: Position, time: number): void {
  const { targets, others } = tilesAround(position);
  const terrain = BARRIERS[time % BARRIERS.length] ?? BARRIERS[0];
  for (const { x, y } of time < BARRIERS.length ? [...others, ...targets] : others)
    position.recorded.take({ type: 'paint', terrain, x, y });
  position.recorded.take(position.command);
}

export class Variants {
  private readonly played = new Map<string, number>();

  /** Each variant is played once in any case, and again only while `canRepeat`. */
  constructor(
    private readonly sandbox: Sandbox,
    private readonly canRepeat: () => boolean,
  ) {}

  /** The match on a map whose maker has deleted the default triggers. The first has no triggers at all. */
  withoutDefaultTriggers({ start, commands }: Replay): Replay | undefined {
    if (!('setup' in start) || !this.mentions(/trigger/i)) return undefined;
    const time = this.nextTime('noTriggers');
    if (time === undefined) return undefined;
    const triggers = time === 0 ? undefined : start.setup.triggers;
    return { start: { setup: { ...start.setup, triggers, defaultTriggers: false } }, commands };
  }

  /** Plays those that are due. Each resets the sandbox, so it must be dealt with before the next is taken. */
  *of({ replay, match }: RecordedMatch): Generator<RecordedMatch> {
    const { catalogue, playset } = this.sandbox;
    const animation = match?.effects.at(-1)?.animation;
    if (
      animation !== undefined &&
      this.mentions(/\bdeleteUnitEffect\b/) &&
      this.nextTime('loading', animation) !== undefined
    )
      yield RecordedMatch.of(this.sandbox, withLoading(replay));
    for (const occasion of this.occasionsIn(replay)) {
      const { verb, command, before } = occasion;
      yield* this.play('fog', { ...occasion, before: inFog(before) }, lookInFog);
      if (catalogue.hasAi(verb) && catalogue.isUsedByAi(verb)) yield* this.play('ai', occasion, askAi);
      if (command.type !== 'order' || !MOVES_UNITS.test(playset.scripts.get(verb.script)?.text ?? '')) continue;
      yield* this.play('crowd', occasion, orderInCrowd);
      yield* this.play('barriers', occasion, orderAmidBarriers);
    }
  }

  /** The first use of each verb that the mod may have a part in. An order that was called off is none. */
  private occasionsIn({ start, commands }: Replay): Occasion[] {
    const { catalogue, playset } = this.sandbox;
    const found = new Map<Verb, Occasion>();
    for (const [index, command] of commands.entries()) {
      if (command.type !== 'order' && command.type !== 'ai') continue;
      const [at, verb] = [actorOf(command), catalogue.verbs.get(command.verb)];
      if (!verb || !at || found.has(verb) || (command.type === 'order' && command.answers?.includes(false))) continue;
      if (!playset.scripts.get(verb.script)?.isOwn && !this.mentions(verb.script)) continue;
      const leading = commands.slice(0, index).filter((earlier) => !onlyAsks(earlier));
      found.set(verb, { verb, at, command, before: { start, commands: leading } });
    }
    return [...found.values()];
  }

  private *play(
    variant: Variant,
    occasion: Occasion,
    goOn: (position: Position, time: number) => void,
  ): Generator<RecordedMatch> {
    const time = this.nextTime(variant, occasion.verb.id);
    if (time === undefined) return;
    const recorded = RecordedMatch.of(this.sandbox, occasion.before);
    const { match } = recorded;
    const unit = match && unitAt(match.board, occasion.at);
    if (unit && recorded.canGoOn) recorded.run(() => goOn({ ...occasion, recorded, match, unit }, time));
    yield recorded;
  }

  private mentions(words: RegExp | string): boolean {
    const written = this.sandbox.library.ownScripts().filter(({ origins }) => !origins);
    return written.some(({ text: source }) =>
      typeof words === 'string' ? source.includes(words) : words.test(source),
    );
  }

  /** Counts from 0. Absent if the variant is not to be played again. */
  private nextTime(variant: Variant, subject = ''): number | undefined {
    const key = `${variant} ${subject}`;
    const time = this.played.get(key) ?? 0;
    if (time === TIMES[variant] || (time > 0 && !this.canRepeat())) return undefined;
    this.played.set(key, time + 1);
    return time;
  }
}
