import type { Tile } from '../../../pure/tiles.ts';
import { type Board, type Unit, copyBoard } from '../../board/board.ts';
import type { Circumstance, CircumstanceValue } from '../../board/forecast/class-stats.ts';
import type { Setup } from '../../board/setup.ts';
import { addUnit } from '../../board/units.ts';
import type { Catalogue } from '../../playset/catalogue.ts';
import type { UnitClass } from '../../playset/entries.ts';
import type { Playset } from '../../playset/playset.ts';
import { unlessRefused } from '../../playset/refusal.ts';
import type { Match } from '../match.ts';
import { Pending } from '../native/context.ts';
import { Sandbox, type SavedSandbox } from '../sandbox.ts';

/** Two units face to face, with all that may matter to a blow of the first. */
export interface Situation extends Record<Circumstance, CircumstanceValue> {
  own: UnitClass;
  other: UnitClass;
  healthOfOther: number;
}

/** What came of running scripts on a board. */
export interface Observation<T> {
  /** Absent if a script failed. */
  result?: T;
  /** The first of the mod's scripts that ran. */
  ownScript?: string;
}

interface Seen {
  hasFailed: boolean;
  ownScript?: string;
}

const SIZE = { width: 14, height: 5 };
const OWN_TILE = { x: 1, y: 2 };
export const FURTHEST = SIZE.width - 2 - OWN_TILE.x;
/** Of the budget of instructions, since an endless script is not ours to find here. */
const SHARE = 0.1;

/** So that each line of a script that we compile for the mod is seen to run too. */
function withAllLinesOwn(playset: Playset): Playset {
  const scripts = Array.from(playset.scripts, ([name, script]) => [name, { ...script, origins: undefined }] as const);
  return { ...playset, scripts: new Map(scripts) };
}

/** A sandbox of its own, in which the scripts are asked about boards that are made for one question. */
export class Experiments {
  readonly catalogue: Catalogue;
  /** The stronghold's class and a commander's. In some mods, a player without either loses at once. */
  readonly vital: UnitClass[];
  /** Absent if no match starts. */
  private readonly started?: { match: Match; empty: Board; saved: SavedSandbox };
  private readonly sandbox: Sandbox;
  private readonly commander?: UnitClass;
  private seen: Seen = { hasFailed: false };

  constructor(playset: Playset) {
    const sandbox = (this.sandbox = new Sandbox(withAllLinesOwn(playset), { compilesAhead: false }));
    this.catalogue = sandbox.catalogue;
    this.commander = [...this.catalogue.classes.values()].find(
      ({ isCommander, weapons }) => isCommander && weapons.length > 0,
    );
    this.vital = [this.catalogue.classes.get('hq'), this.commander].filter((unitClass) => unitClass !== undefined);
    sandbox.machine.share = SHARE;
    const match = unlessRefused(() => sandbox.attempt(() => sandbox.start({ setup: this.firstSetup() })))?.result;
    if (!match || match.board.isOver) return;
    this.started = { match, empty: copyBoard({ ...match.board, units: [], locations: [] }), saved: sandbox.save() };
    sandbox.observer = {
      fault: () => (this.seen.hasFailed = true),
      ownLine: ({ file }) => (this.seen.ownScript ??= file),
    };
  }

  /** Starting the clock is slow, so many experiments share one. Absent if one of them does not end. */
  series<T>(work: () => T): T | undefined {
    if (!this.started) return undefined;
    const { result, interruption } = this.sandbox.attempt(work);
    if (interruption) this.sandbox.restore(this.started.saved);
    return result;
  }

  /** A series that may change the scripts' state, and so is taken back. It cannot be part of another. */
  alone<T>(work: () => T): T | undefined {
    const result = this.series(work);
    if (this.started) this.sandbox.restore(this.started.saved);
    return result;
  }

  /** Within a series. `arrange` fills an empty board, and `ask` runs scripts on it. */
  observe<Arranged, T>(
    arrange: (board: Board) => Arranged,
    ask: (match: Match, arranged: Arranged) => T,
  ): Observation<T> {
    if (!this.started) return {};
    const { match, empty } = this.started;
    // One experiment may need the result of another, and goes on afterwards.
    const [{ board, pending, shortCuts, hasScriptActed, overdue }, outer] = [match, this.seen];
    const seen: Seen = (this.seen = { hasFailed: false });
    Object.assign(match, {
      board: copyBoard(empty),
      pending: new Pending(),
      shortCuts: undefined,
      overdue: { ...overdue, losers: [] },
    });
    const arranged = arrange(match.board);
    match.refresh();
    const result = ask(match, arranged);
    Object.assign(match, { board, pending, shortCuts, hasScriptActed });
    match.overdue = { ...overdue, refresh: true };
    this.seen = outer;
    return { result: seen.hasFailed ? undefined : result, ownScript: seen.ownScript };
  }

  /** Lays out a situation. The first unit is player 0's, and the other player 1's. */
  arrange(board: Board, situation: Situation): { own: Unit; other: Unit } {
    const { x, y } = OWN_TILE;
    const far = x + Number(situation.distance);
    const { commander } = this;
    const add = (unitClass: UnitClass, player: number, tile: Tile): Unit => addUnit(board, unitClass, player, tile);
    const [own, other] = [add(situation.own, 0, OWN_TILE), add(situation.other, 1, { x: far, y })];
    own.health = Math.min(Number(situation.health), own.health);
    own.startPos.x += Number(situation.runUp);
    other.health = Math.min(situation.healthOfOther, other.health);
    if (situation.commanderBeside && commander) add(commander, 0, { x, y: y - 1 });
    if (situation.fellowBeside) add(situation.own, 0, { x: x - 1, y });
    if (situation.fellowBesideTarget) add(situation.own, 0, { x: far, y: y + 1 });
    if (situation.rivalBesideTarget) add(situation.own, 1, { x: far + 1, y });
    board.terrain = board.terrain.map((_, index) =>
      String(index % board.width > x ? situation.terrainOfTarget : situation.terrain),
    );
    return { own, other };
  }

  private firstSetup(): Setup {
    const { terrains } = this.catalogue;
    const units = [0, 1].flatMap((player) =>
      this.vital.map(({ id }, y) => ({ class: id, player, x: player * FURTHEST, y })),
    );
    return { ...SIZE, terrain: terrains.has('plains') ? 'plains' : [...terrains.keys()][0], units };
  }
}
