import { type Tile, isOnBoard } from '../../pure/tiles.ts';
import { KeyedMemo, memoized } from '../../support/memo.ts';
import { Catalogue } from '../playset/catalogue.ts';
import type { Terrain, UnitClass } from '../playset/entries.ts';
import type { Battle } from './board.ts';
import { allTiles, costToEnter, distance, indexOf, neighboursOf, terrainAt } from './tiles.ts';

/** A tile with its terrain. There is one object for each, so they can be compared. */
export interface Cell extends Tile {
  index: number;
  terrain: Terrain;
  neighbours: Cell[];
}

/** In a list of the team on each cell. */
export const NOBODY = -2;

/** A map of 100×100 would otherwise keep a gigabyte of them. */
const MOST_DISTANCES_KEPT = 1_000_000;

/** How one type of movement gets over the ground. */
export class Routes {
  /** By cell. Infinity where it cannot go. */
  readonly costs: Float64Array;
  readonly leastCost: number;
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
  private readonly steps = { cells: new Array<Cell>(), costs: new Array<number>(), before: new Array<number>() };
  /** By cell: the last step of the cheapest way to it, if `searches` has the number of the latest search for it. */
  private readonly lastSteps: Int32Array;
  private readonly searches: Float64Array;
  private search = 0;
  private readonly teams: number[];

  constructor(battle: Battle) {
    const { board } = battle;
    ({ width: this.width, height: this.height, biome: this.biome } = board);
    this.cells = allTiles(board).map(({ x, y }, index) => ({
      x,
      y,
      index,
      terrain: terrainAt(battle, { x, y }),
      neighbours: [],
    }));
    for (const cell of this.cells)
      cell.neighbours = neighboursOf(board, cell).flatMap((tile) => this.cellAt(tile) ?? []);
    this.lastSteps = new Int32Array(this.cells.length);
    this.searches = new Float64Array(this.cells.length);
    this.teams = this.cells.map(() => NOBODY);
  }

  cellAt(tile: Tile): Cell | undefined {
    return isOnBoard(this, tile) ? this.cells[indexOf(this, tile)] : undefined;
  }

  routesOf({ movement }: UnitClass): Routes {
    let routes = this.routes.get(movement);
    if (!routes) this.routes.set(movement, (routes = new Routes(this, this.biome, movement)));
    return routes;
  }

  /** A list for `reach`, to be filled in. It is the same list each time. */
  teamsOfNobody(): number[] {
    return this.teams.fill(NOBODY);
  }

  /** Row by row. */
  around(centre: Cell, nearest: number, furthest: number): readonly Cell[] {
    const key = (centre.index * 256 + Math.min(nearest, 255)) * 256 + Math.min(furthest, 255);
    let cells = this.rings.get(key);
    if (cells) return cells;
    const [first, last] = [centre.y - furthest, centre.y + furthest + 1].map((y) => Math.max(y, 0) * this.width);
    cells = this.cells
      .slice(first, last)
      .filter((cell) => distance(cell, centre) >= nearest && distance(cell, centre) <= furthest);
    this.rings.set(key, cells);
    return cells;
  }

  /** The cells in range, with the start first. `teams` has the team on each cell: only its own lets it pass. */
  reach(start: Cell, { costs, leastCost }: Routes, range: number, teams: readonly number[], team: number): Cell[] {
    const { steps, lastSteps, searches } = this;
    const search = ++this.search;
    const reached = [start];
    let count = this.addStep(0, start, 0, -1);
    for (let step = 0; step < count; step++) {
      const costSoFar = steps.costs[step] ?? 0;
      if (costSoFar + leastCost > range) continue;
      for (const cell of (steps.cells[step] ?? start).neighbours) {
        const { index } = cell;
        const cost = costSoFar + (costs[index] ?? Infinity);
        if (cost > range) continue;
        if (searches[index] === search) {
          if (cost >= (steps.costs[lastSteps[index] ?? 0] ?? 0)) continue;
        } else if (teams[index] === NOBODY || teams[index] === team) reached.push(cell);
        else continue;
        count = this.addStep(count, cell, cost, step);
      }
    }
    return reached;
  }

  /** The cheapest way to a cell that the latest call of `reach` gave, from its start. */
  pathTo(end: Cell): Cell[] {
    const path: Cell[] = [];
    for (let step = this.lastSteps[end.index] ?? -1; step >= 0; step = this.steps.before[step] ?? -1)
      path.push(this.steps.cells[step] ?? end);
    return path.reverse();
  }

  private addStep(step: number, cell: Cell, cost: number, before: number): number {
    this.steps.cells[step] = cell;
    this.steps.costs[step] = cost;
    this.steps.before[step] = before;
    this.lastSteps[cell.index] = step;
    this.searches[cell.index] = this.search;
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
