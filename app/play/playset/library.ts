import type { SourceLine } from '../../pure/source-line.ts';
import { lazy, memoized } from '../../support/memo.ts';
import { Inconclusive } from '../lua/machine.ts';
import { type ProbedScript, withProbes } from '../lua/probes.ts';
import { LuaError } from '../lua/values.ts';
import { type Playset, type Script, scriptsByFile } from './playset.ts';

/** The mod's own line that a script's line stands for. */
export function placeIn({ file, isOwn, origins }: Script, line: number): SourceLine | undefined {
  return origins ? origins[line - 1] : isOwn ? { file, line } : undefined;
}

/** A playset's scripts as the sandbox loads them. Those of the mod tell which of their lines run. */
export class Library {
  /** By a probe's number. The first stands for none. */
  readonly probes: (SourceLine | undefined)[] = [undefined];
  private readonly byFile: ReadonlyMap<string, Script>;

  readonly probed = memoized((script: Script): ProbedScript => {
    const probed = withProbes(script.text, this.probes.length, (line) => placeIn(script, line) !== undefined);
    for (const probe of probed.probes) this.probes.push(placeIn(script, probed.lineOf(probe)));
    return probed;
  });

  readonly ownScripts = lazy((): Script[] => [...this.byFile.values()].filter(({ isOwn }) => isOwn));

  constructor(private readonly playset: Playset) {
    this.byFile = scriptsByFile(playset);
  }

  scriptAt(file: string): Script | undefined {
    return this.byFile.get(file);
  }

  placeOf({ source, line }: { source: string; line: number }): SourceLine | undefined {
    const script = this.scriptAt(source);
    return script && placeIn(script, line);
  }

  /** By a module's name, or the path of a test. */
  load(name: string): { source: string; text: string; probed?: string } {
    const { scripts, tests, gameModules, rules, isVerified } = this.playset;
    const script = scripts.get(name);
    if (script)
      return { source: script.file, text: script.text, probed: script.isOwn ? this.probed(script).text : undefined };
    const test = tests.find(({ file }) => file === name || file === `${name}.lua`);
    if (test) return { source: test.file, text: test.text };
    if (gameModules.has(name) || (rules === 'built-in' && !isVerified))
      throw new Inconclusive(`the game's lua/${name}.lua`);
    throw new LuaError(`there is no script lua/${name}.lua`);
  }
}
