import type { Tile } from '../../pure/tiles.ts';
import { KeyedMemo, memoized } from '../../support/memo.ts';
import { Catalogue } from '../playset/catalogue.ts';
import type { Terrain, UnitClass } from '../playset/entries.ts';
import type { Battle } from './board.ts';
import { allTiles, costToEnter, neighboursOf, terrainAt } from './tiles.ts';

/** A tile with its terrain. There is one object for each, so they can be compared. */
export class Cell implements Tile {
  readonly neighbours: Cell[] = [];

  constructor(
    readonly x: number,
    readonly y: number,
    readonly index: number,
    readonly terrain: Terrain,
  ) {}

  /** Several times as fast as `distance`, which meets tiles of many layouts. */
  stepsTo({ x, y }: Cell): number {
    return Math.abs(this.x - x) + Math.abs(this.y - y);
  }
}

/** In a list of the team on each cell. */
export const NOBODY = -2;

const WAYS_OUT = 4;
const NO_CELL = -1;

/** A map of 100×100 would otherwise keep a gigabyte of them. */
const MOST_DISTANCES_KEPT = 1_000_000;

/** How one type of movement gets over the ground. */
export class Routes {
  /** By cell. Infinity where it cannot go. */
  readonly costs: Float64Array;
  readonly leastCost: number;
  /** For each cell, `WAYS_OUT` places with the cells that can be entered from it, and then `NO_CELL`. */
  readonly waysOut: Int32Array;
  private readonly stops: Uint8Array;
  private readonly approaches = new Map<number, Float32Array>();

  constructor(
    private readonly ground: Ground,
    biome: string,
    movement: string,
  ) {
    const { cells } = ground;
    this.costs = Float64Array.from(cells, ({ terrain }) => costToEnter(biome, { movement }, terrain) ?? Infinity);
    this.leastCost = this.costs.reduce((least, cost) => Math.min(least, cost), Infinity);
    this.waysOut = new Int32Array(cells.length * WAYS_OUT).fill(NO_CELL);
    for (const { index, neighbours } of cells)
      this.waysOut.set(
        neighbours.map((next) => next.index).filter((next) => this.costs[next] !== Infinity),
        index * WAYS_OUT,
      );
    this.stops = Uint8Array.from(cells, ({ terrain, index }) =>
      Number(this.costs[index] !== Infinity && !terrain.cantStop.includes(movement)),
    );
  }

  canStopAt({ index }: Cell): boolean {
    return this.stops[index] === 1;
  }

  /** By cell: what it costs to get from there to within a range of the target, if no unit is in the way. */
  costsToApproach(target: Cell, nearest = 1, furthest = 1): Float32Array {
    const { approaches, ground } = this;
    const key = (target.index * 32 + Math.min(nearest, 31)) * 32 + Math.min(furthest, 31);
    let costs = approaches.get(key);
    if (costs) return costs;
    if (approaches.size * ground.cells.length > MOST_DISTANCES_KEPT) approaches.clear();
    costs = this.costsToReach(ground.around(target, nearest, furthest).filter((cell) => this.canStopAt(cell)));
    approaches.set(key, costs);
    return costs;
  }

  costsToReach(goals: readonly Cell[]): Float32Array {
    const least = new Float32Array(this.costs.length).fill(Infinity);
    const waiting = [...goals];
    for (const { index } of goals) least[index] = 0;
    for (const cell of waiting) {
      const cost = Math.fround((least[cell.index] ?? 0) + (this.costs[cell.index] ?? 0));
      for (const next of cell.neighbours) {
        if (cost >= (least[next.index] ?? 0)) continue;
        least[next.index] = cost;
        waiting.push(next);
      }
    }
    return least;
  }
}

/** A board's terrain, made ready for finding many ways over it. */
export class Ground {
  readonly cells: Cell[];
  readonly width: number;
  readonly height: number;
  private readonly biome: string;
  private readonly routes = new Map<string, Routes>();
  private readonly rings = new Map<number, Cell[]>();
  /** The steps of the latest search, each to a cell at a cost, after another step. They are kept from search to search. */
  private readonly steps = { cells: new Array<number>(), costs: new Array<number>(), before: new Array<number>() };
  /** By cell: the cost and the last step of the cheapest way to it that the latest search has found. */
  private readonly leastCosts: Float64Array;
  private readonly lastSteps: Int32Array;
  private reached: readonly Cell[] = [];
  /** By cell. To copy one is several times as fast as to fill a new list. */
  readonly blanks: Readonly<{ teams: readonly number[]; occupants: readonly undefined[]; zeros: readonly number[] }>;

  constructor(battle: Battle) {
    const { board } = battle;
    ({ width: this.width, height: this.height, biome: this.biome } = board);
    this.cells = allTiles(board).map((tile, index) => new Cell(tile.x, tile.y, index, terrainAt(battle, tile)));
    for (const cell of this.cells)
      cell.neighbours.push(...neighboursOf(board, cell).flatMap((tile) => this.cellAt(tile) ?? []));
    this.lastSteps = new Int32Array(this.cells.length);
    this.leastCosts = new Float64Array(this.cells.length).fill(Infinity);
    const all = <T>(value: T): T[] => Array.from(this.cells, () => value);
    this.blanks = { teams: all(NOBODY), occupants: all(undefined), zeros: all(0) };
  }

  cellAt({ x, y }: Tile): Cell | undefined {
    const { width, height } = this;
    return x >= 0 && y >= 0 && x < width && y < height ? this.cells[y * width + x] : undefined;
  }

  routesOf({ movement }: UnitClass): Routes {
    let routes = this.routes.get(movement);
    if (!routes) this.routes.set(movement, (routes = new Routes(this, this.biome, movement)));
    return routes;
  }

  /** Row by row. */
  around(centre: Cell, nearest: number, furthest: number): readonly Cell[] {
    const key = (centre.index * 256 + Math.min(nearest, 255)) * 256 + Math.min(furthest, 255);
    let cells = this.rings.get(key);
    if (cells) return cells;
    const [first, last] = [centre.y - furthest, centre.y + furthest + 1].map((y) => Math.max(y, 0) * this.width);
    cells = this.cells
      .slice(first, last)
      .filter((cell) => cell.stepsTo(centre) >= nearest && cell.stepsTo(centre) <= furthest);
    this.rings.set(key, cells);
    return cells;
  }

  /**
   * The cells in range, with the start first. `teams` has the team on each cell: only its own lets it pass.
   * With a `goal`, it leaves out many of those from which that is too far.
   */
  reach(start: Cell, routes: Routes, range: number, teams: readonly number[], team: number, goal?: Cell): Cell[] {
    const { costs, leastCost, waysOut } = routes;
    const { cells, steps, leastCosts } = this;
    // Only now, since the clock may have stopped the last search halfway.
    for (const { index } of this.reached) leastCosts[index] = Infinity;
    const reached = (this.reached = [start]);
    let count = this.addStep(0, start.index, 0, -1);
    for (let step = 0; step < count; step++) {
      const costSoFar = steps.costs[step] ?? 0;
      const from = steps.cells[step] ?? 0;
      const stepsLeft = goal ? goal.stepsTo(cells[from] ?? goal) : 1;
      if (stepsLeft === 0 || costSoFar + leastCost * stepsLeft > range) continue;
      const firstWay = from * WAYS_OUT;
      for (let way = firstWay; way < firstWay + WAYS_OUT; way++) {
        const index = waysOut[way] ?? NO_CELL;
        if (index === NO_CELL) break;
        const cost = costSoFar + (costs[index] ?? 0);
        const least = leastCosts[index] ?? 0;
        if (cost > range || cost >= least) continue;
        if (least === Infinity) {
          if (teams[index] !== NOBODY && teams[index] !== team) continue;
          reached.push(cells[index] ?? start);
        }
        count = this.addStep(count, index, cost, step);
      }
    }
    return reached;
  }

  /** The cheapest way to a cell that the latest call of `reach` gave, from its start. */
  pathTo(end: Cell): Cell[] {
    const path: Cell[] = [];
    for (let step = this.lastSteps[end.index] ?? -1; step >= 0; step = this.steps.before[step] ?? -1)
      path.push(this.cells[this.steps.cells[step] ?? 0] ?? end);
    return path.reverse();
  }

  private addStep(step: number, index: number, cost: number, before: number): number {
    this.steps.cells[step] = index;
    this.steps.costs[step] = cost;
    this.steps.before[step] = before;
    this.lastSteps[index] = step;
    this.leastCosts[index] = cost;
    return step + 1;
  }
}

const groundsOn = memoized<Catalogue, KeyedMemo<readonly string[], Ground>>(() => new KeyedMemo());

/** The same object for as long as no tile changes, also in the next match on the map. */
export function groundOf(battle: Battle): Ground {
  const { board, catalogue } = battle;
  const key = board.gizmos.reduce((all, { isOn }) => all + String(Number(isOn)), board.biome);
  return groundsOn(catalogue).get(board.terrain, key, () => new Ground(battle));
}
