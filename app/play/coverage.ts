import type { Library } from './library.ts';
import type { Script } from './playset.ts';

export interface FileCoverage {
  file: string;
  /** Those on which a statement starts. */
  lines: number;
  reached: number;
  /** The first and last line of each run that was never reached. */
  unreached: [number, number][];
}

/** Which of the mod's lines have run. */
export class Coverage {
  private readonly hits = new Set<number>();

  constructor(private readonly library: Library) {}

  /** Whether any is new. */
  add(probes: readonly number[]): boolean {
    const before = this.hits.size;
    for (const id of probes) this.hits.add(id);
    return this.hits.size > before;
  }

  isWhole(scripts: readonly Script[] = this.library.ownScripts()): boolean {
    return scripts
      .map(this.library.probed)
      .every(({ firstId, probes }) => probes.every((_, index) => this.hits.has(firstId + index)));
  }

  report(): FileCoverage[] {
    return this.library.ownScripts().map((script) => {
      const { firstId, probes } = this.library.probed(script);
      // A line with several statements counts once all have run.
      const lines = new Map<number, boolean>();
      for (const [index, { line, isEntry }] of probes.entries())
        if (!isEntry) lines.set(line, (lines.get(line) ?? true) && this.hits.has(firstId + index));
      const unreached: [number, number][] = [];
      let run: [number, number] | undefined;
      for (const [line, isReached] of lines) {
        if (isReached) run = undefined;
        else if (run) run[1] = line;
        else unreached.push((run = [line, line]));
      }
      return { file: script.file, lines: lines.size, reached: [...lines.values()].filter(Boolean).length, unreached };
    });
  }
}
