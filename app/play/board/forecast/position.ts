import type { Battle, Unit } from '../board.ts';
import { type Cell, type Ground, NOBODY, type Routes, groundOf } from '../ground.ts';
import { teamOf } from '../players.ts';
import { facingFrom } from '../tiles.ts';
import type { ClassStats, StatsTable } from './class-stats.ts';

const NO_PASSENGERS: readonly Piece[] = [];

/** A unit, as far as moving and fighting need it. */
export class Piece {
  /** Where its order began. */
  start: Cell;
  health: number;
  damageTakenPercent = 100;
  facing = 0;
  isReady = false;
  passengers = NO_PASSENGERS;

  constructor(
    readonly id: number,
    readonly stats: ClassStats,
    readonly routes: Routes,
    public player: number,
    public team: number,
    public cell: Cell,
  ) {
    this.start = cell;
    this.health = stats.unitClass.maxHealth;
  }

  copy(): Piece {
    const copy = new Piece(this.id, this.stats, this.routes, this.player, this.team, this.cell);
    copy.start = this.start;
    copy.health = this.health;
    copy.damageTakenPercent = this.damageTakenPercent;
    copy.facing = this.facing;
    copy.isReady = this.isReady;
    copy.passengers = this.passengers;
    return copy;
  }
}

/** The units on a board and the players' gold, in a form in which moves and fights can be tried quickly. */
export class Position {
  pieces: Piece[] = [];
  /** The players who have lost what they must not lose. */
  defeated: readonly number[] = [];
  /** By cell. */
  private readonly occupants: (Piece | undefined)[];
  private readonly teams: number[];

  constructor(
    readonly ground: Ground,
    readonly table: StatsTable,
    readonly gold: number[],
  ) {
    this.occupants = ground.blanks.occupants.slice();
    this.teams = ground.blanks.teams.slice();
  }

  static of(battle: Battle, table: StatsTable, units: readonly Unit[] = battle.board.units): Position {
    const { board } = battle;
    const ground = groundOf(battle);
    const position = new Position(
      ground,
      table,
      board.players.map(({ gold }) => gold),
    );
    const pieceOf = (unit: Unit, cell: Cell): Piece => {
      const stats = table.of(unit.unitClassId);
      const team = teamOf(board, unit.playerId);
      const piece = new Piece(unit.id, stats, ground.routesOf(stats.unitClass), unit.playerId, team, cell);
      piece.start = ground.cellAt(unit.startPos) ?? cell;
      piece.health = unit.health;
      piece.damageTakenPercent = unit.damageTakenPercent;
      piece.facing = unit.pos.facing;
      piece.isReady = !unit.hadTurn && stats.unitClass.hasTurn;
      return piece;
    };
    for (const unit of units) {
      const cell = unit.inTransport ? undefined : ground.cellAt(unit.pos);
      if (!cell || position.at(cell)) continue;
      const piece = pieceOf(unit, cell);
      if (unit.loadedUnits.length > 0)
        piece.passengers = board.units.filter(({ id }) => unit.loadedUnits.includes(id)).map((it) => pieceOf(it, cell));
      position.add(piece);
    }
    return position;
  }

  copy(): Position {
    const copy = new Position(this.ground, this.table, [...this.gold]);
    copy.defeated = this.defeated;
    for (const piece of this.pieces) copy.add(piece.copy());
    return copy;
  }

  at({ index }: Cell): Piece | undefined {
    return this.occupants[index];
  }

  /** With the cells that it can only pass. */
  reachOf({ cell, routes, stats, team }: Piece): Cell[] {
    return this.ground.reach(cell, routes, stats.moveRange, this.teams, team);
  }

  /** Where it can end a move, with its own cell first. */
  stopsOf(piece: Piece, reach = this.reachOf(piece)): Cell[] {
    const stops: Cell[] = [];
    for (const cell of reach)
      if (cell === piece.cell || (!this.at(cell) && piece.routes.canStopAt(cell))) stops.push(cell);
    return stops;
  }

  /** A unit faces the way of its last step. */
  facingAt(piece: Piece, stop: Cell): number {
    const before = this.reachOf(piece).includes(stop) ? this.ground.pathTo(stop).at(-2) : undefined;
    return before ? facingFrom(before, stop) : piece.facing;
  }

  add(piece: Piece): void {
    this.pieces.push(piece);
    this.occupy(piece.cell, piece);
  }

  remove(piece: Piece): void {
    this.pieces = this.pieces.filter((other) => other !== piece);
    this.occupy(piece.cell, undefined);
  }

  move(piece: Piece, to: Cell): void {
    this.occupy(piece.cell, undefined);
    piece.cell = to;
    this.occupy(to, piece);
  }

  handOver(piece: Piece, player: number, team: number): void {
    piece.player = player;
    piece.team = team;
    this.occupy(piece.cell, piece);
  }

  private occupy({ index }: Cell, piece: Piece | undefined): void {
    this.occupants[index] = piece;
    this.teams[index] = piece ? piece.team : NOBODY;
  }
}
