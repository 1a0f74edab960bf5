import { groupBy } from '../../pure/collections.ts';
import type { Probe } from '../lua/outline.ts';
import type { Catalogue } from '../playset/catalogue.ts';
import type { Library } from '../playset/library.ts';
import type { Script } from '../playset/playset.ts';
import { unusedProbes } from './unused-code.ts';

export interface FileCoverage {
  file: string;
  /** Those on which a statement starts. */
  lines: number;
  reached: number;
  /** The first and last line of each run that was never reached. */
  unreached: [number, number][];
  /** Those of the unreached lines that no play can reach, since nothing loads their script or names their function. */
  unused: { lines: number; ranges: [number, number][] };
}

/** The first and last line of each run of lines that are in question. */
function rangesOf(lines: [line: number, isInQuestion: boolean][]): [number, number][] {
  const ranges: [number, number][] = [];
  let run: [number, number] | undefined;
  for (const [line, isInQuestion] of lines) {
    if (!isInQuestion) run = undefined;
    else if (run) run[1] = line;
    else ranges.push((run = [line, line]));
  }
  return ranges;
}

/** Which of the mod's lines have run. */
export class Coverage {
  private readonly hits = new Set<number>();

  constructor(private readonly library: Library) {}

  /** Grows with each new hit. */
  get size(): number {
    return this.hits.size;
  }

  readonly has = ({ id }: Probe): boolean => this.hits.has(id);

  /** Whether any is new. */
  add(probes: readonly number[]): boolean {
    const before = this.hits.size;
    for (const id of probes) this.hits.add(id);
    return this.hits.size > before;
  }

  /** For another sandbox of the same playset, which numbers its probes alike. */
  news(): number[] {
    return [...this.hits];
  }

  isWhole(scripts: readonly Script[] = this.library.ownScripts()): boolean {
    return scripts
      .map(this.library.probed)
      .every(({ probes }) => probes.every((probe) => probe.kind === 'operand' || this.has(probe)));
  }

  report(catalogue: Catalogue): FileCoverage[] {
    const { library, has } = this;
    const unused = unusedProbes(catalogue, library, has);
    const statements = library.ownScripts().flatMap((script) =>
      library.probed(script).probes.flatMap((probe) => {
        const place = library.probes[probe.id];
        return place && probe.kind === 'statement' ? { ...place, probe } : [];
      }),
    );
    const byFile = groupBy(statements, ({ file }) => file);
    const files = new Set([
      ...library.ownScripts().flatMap(({ file, origins }) => (origins ? [] : file)),
      ...byFile.keys(),
    ]);
    return Array.from(files, (file) => {
      const byLine = groupBy(byFile.get(file)?.toSorted((a, b) => a.line - b.line) ?? [], ({ line }) => line);
      // A line with several statements counts once all have run.
      const lines = Array.from(byLine, ([line, its]) => {
        const missed = its.map(({ probe }) => probe).filter((probe) => !has(probe));
        return { line, isMissed: missed.length > 0, isUnused: missed.some((probe) => unused.has(probe)) };
      });
      return {
        file,
        lines: lines.length,
        reached: lines.filter(({ isMissed }) => !isMissed).length,
        unreached: rangesOf(lines.map(({ line, isMissed }) => [line, isMissed])),
        unused: {
          lines: lines.filter(({ isUnused }) => isUnused).length,
          ranges: rangesOf(lines.map(({ line, isUnused }) => [line, isUnused])),
        },
      };
    });
  }
}
