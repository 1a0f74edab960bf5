import { groupBy } from '../pure/collections.ts';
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
    const { library } = this;
    const statements = library.ownScripts().flatMap((script) => {
      const { firstId, probes } = library.probed(script);
      return probes.flatMap((_, index) => {
        const probe = library.probes[firstId + index];
        return probe && !probe.isEntry ? { ...probe, isReached: this.hits.has(firstId + index) } : [];
      });
    });
    const byFile = groupBy(statements, ({ file }) => file);
    const files = new Set([
      ...library.ownScripts().flatMap(({ file, origins }) => (origins ? [] : file)),
      ...byFile.keys(),
    ]);
    return Array.from(files, (file) => {
      // A line with several statements counts once all have run.
      const lines = new Map<number, boolean>();
      for (const { line, isReached } of byFile.get(file)?.toSorted((a, b) => a.line - b.line) ?? [])
        lines.set(line, (lines.get(line) ?? true) && isReached);
      const unreached: [number, number][] = [];
      let run: [number, number] | undefined;
      for (const [line, isReached] of lines) {
        if (isReached) run = undefined;
        else if (run) run[1] = line;
        else unreached.push((run = [line, line]));
      }
      return { file, lines: lines.size, reached: [...lines.values()].filter(Boolean).length, unreached };
    });
  }
}
