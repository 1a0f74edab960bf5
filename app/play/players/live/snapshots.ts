import { sumOf } from '../../../pure/collections.ts';
import type { SavedSandbox } from '../../match/sandbox.ts';

export interface Snapshot {
  /** Of the steps that lead to it. */
  count: number;
  saved: SavedSandbox;
}

const MOST = 48;
const MOST_BYTES = 192 * 1024 * 1024;

/** Copies of a sandbox along a match: close together around the step that is looked at, and further apart elsewhere. */
export class Snapshots {
  /** The count of steps that is looked at. */
  focus = 0;
  /** In the order of the match. The first, from before any step, always stays. */
  private kept: [Snapshot, ...Snapshot[]];

  constructor(
    fresh: SavedSandbox,
    private readonly most = MOST,
  ) {
    this.kept = [{ count: 0, saved: fresh }];
  }

  latestUpTo(count: number): Snapshot {
    return this.kept.findLast((snapshot) => snapshot.count <= count) ?? this.kept[0];
  }

  add(added: Snapshot): void {
    const { kept } = this;
    kept.splice(kept.indexOf(this.latestUpTo(added.count)) + 1, 0, added);
    while (kept.length > this.most || sumOf(kept, ({ saved }) => saved.memory.heap.length) > MOST_BYTES) {
      const losses = kept.map((snapshot, index) => (snapshot === added ? Infinity : this.lossWithout(index)));
      const least = Math.min(...losses);
      if (least === Infinity) return;
      kept.splice(losses.indexOf(least), 1);
    }
  }

  dropAfter(count: number): void {
    this.kept.length = this.kept.indexOf(this.latestUpTo(count)) + 1;
  }

  /** The gap that it would leave, which matters less the further it is from the focus. */
  private lossWithout(index: number): number {
    const [before, own, after] = [this.kept[index - 1], this.kept[index], this.kept[index + 1]];
    if (!before || !own || !after) return Infinity;
    return (after.count - before.count) / Math.sqrt(Math.abs(own.count - this.focus));
  }
}
