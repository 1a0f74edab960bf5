import type { Tile } from '../../../pure/tiles.ts';
import type { Random } from '../../../support/random.ts';
import type { Setup } from '../../board/setup.ts';
import type { Probe } from '../../lua/outline.ts';
import type { Command } from '../../match/commands.ts';
import type { Branch, Branches } from './branches.ts';
import { onlyAsks } from './command-parts.ts';
import type { Goal } from './goals.ts';

/** A match up to the command in which it ran some statement. */
export interface Approach {
  goal: Goal;
  setup: Setup;
  /** The tile that the board was built around. */
  centre: Tile;
  earlier: Command[];
  /** Absent if the statement ran as the match started. */
  last?: Command;
  fuel: number;
}

const MOST_APPROACHES = 5;
/** For a branch of one statement. A larger one gets more. */
const MOST_TRIES = 24;

/** Chooses a branch that no match has taken, and a match that came as far as its condition. */
export class Steering {
  /** By the id of a probe. The cheapest comes first. */
  private readonly approaches = new Map<number, Approach[]>();
  private readonly tries = new Map<Probe, number>();

  constructor(
    private readonly branches: Branches,
    private readonly random: Random,
  ) {}

  /** `hits` are the probes that first ran in the approach's last command. */
  note(hits: readonly number[], approach: Approach): void {
    const beforeBranches = hits.filter((id) => this.branches.leadsOn(id));
    if (beforeBranches.length === 0) return;
    const brief = { ...approach, earlier: approach.earlier.filter((command) => !onlyAsks(command)) };
    for (const id of beforeBranches) {
      const kept = [...(this.approaches.get(id) ?? []), brief].sort((a, b) => a.fuel - b.fuel);
      if (kept.length > MOST_APPROACHES) kept.splice(this.random.between(1, MOST_APPROACHES), 1);
      this.approaches.set(id, kept);
    }
  }

  /** Absent once every branch has had its tries. */
  next(): { probe: Probe; approach: Approach } | undefined {
    const { random } = this;
    const triesOf = ({ probe }: Branch): number => this.tries.get(probe) ?? 0;
    const approachesTo = ({ probe }: Branch): Approach[] => this.approaches.get(probe.after?.id ?? 0) ?? [];
    const open = this.branches
      .all()
      .filter((branch) => approachesTo(branch).length > 0 && triesOf(branch) < MOST_TRIES * Math.sqrt(branch.size));
    const promise = (branch: Branch): number =>
      branch.size ** 1.5 / (2 + triesOf(branch)) ** 2 / Math.sqrt(approachesTo(branch)[0]?.fuel ?? 1);
    const branch = random.weighted(open, promise);
    const approach = branch && random.pick(approachesTo(branch));
    if (!approach) return undefined;
    this.tries.set(branch.probe, triesOf(branch) + 1);
    return { probe: branch.probe, approach };
  }
}
