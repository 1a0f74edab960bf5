import path from 'node:path';
import type { Script } from '../../app/check/context.ts';
import { loadedScripts } from '../../app/check/loaded-scripts.ts';
import { withChangedSources } from '../../app/edit/changed-mod.ts';
import { applyEdits } from '../../app/edit/text-edits.ts';
import { parseLua } from '../../app/formats/lua/read.ts';
import type { Environment } from '../../app/mod/environment.ts';
import type { TextEdit } from '../../app/mod/finding.ts';
import type { Mod } from '../../app/mod/mod.ts';
import { LineIndex } from '../../app/pure/line-index.ts';
import { lazy } from '../../app/support/memo.ts';
import { Random } from '../../app/support/random.ts';
import { runChecks } from '../../app/workflows/run-checks.ts';
import type { Fault } from './fault.ts';
import type { Kind } from './kinds.ts';
import { type Found, play } from './play.ts';
import { Signatures } from './signatures.ts';

export interface PlantingOptions {
  kinds: Kind[];
  /** How many of each kind, if the mod has places for so many. */
  each: number;
  /** Chooses the places. Playing always has the seed that `groovebench test` has by default. */
  seed: string;
  plays: boolean;
}

export interface Planting {
  kind: Kind;
  mod: string;
  file: string;
  line: number;
  before: string;
  after: string;
  foundBy?: 'check' | 'test';
  /** The new findings that do not count, since they are at other places. */
  elsewhere: Found[];
}

function newAmong(findings: Found[], old: Found[]): Found[] {
  const keyOf = ({ file, line, rule, severity }: Found): string => [file, line, rule, severity].join();
  const known = new Set(old.map(keyOf));
  return findings.filter((finding) => finding.severity !== 'info' && !known.has(keyOf(finding)));
}

/** Line breaks that an edit takes away are put back, so that all else stays on its line. */
function plantedText({ tree: { text } }: Script, { edits }: Fault): string {
  const breaksIn = (part: string): number => part.split('\n').length;
  const keepingLines = (edit: TextEdit): TextEdit => ({
    ...edit,
    text: edit.text + '\n'.repeat(breaksIn(text.slice(edit.start, edit.end)) - breaksIn(edit.text)),
  });
  // A syntax error would be found, and counted, for the wrong reason.
  return parseLua(applyEdits(text, edits.map(keepingLines))).text;
}

function isAbout({ file, line, rule }: Found, kind: Kind, script: Script, { edits, shownAt = [] }: Fault): boolean {
  const lineOf = (offset: number): number => script.file.lines().position(offset).line;
  const places = kind.rule === undefined || kind.rule === rule ? [...edits, ...shownAt] : edits;
  return file === script.file.path && places.some(({ start, end }) => lineOf(start) <= line && line <= lineOf(end));
}

/** Plants one fault at a time, in memory, and tells what became of each. */
export async function* plantFaultsIn(
  mod: Mod,
  environment: Environment,
  options: PlantingOptions,
): AsyncGenerator<Planting> {
  const name = path.basename(mod.root);
  const checked = await runChecks(mod, environment);
  const played = lazy(() => play(mod, environment));
  const scripts = loadedScripts(checked.context);
  const signatures = new Signatures(scripts.map(({ tree }) => tree));

  async function tryOut(kind: Kind, script: Script, fault: Fault): Promise<Planting> {
    const { path: file, lines } = script.file;
    const text = plantedText(script, fault);
    const faulty = withChangedSources(mod, [{ path: file, after: Buffer.from(text) }]);
    const { line } = lines().position(fault.edits[0].start);
    const [before, after] = [lines().lineText(line), new LineIndex(text).lineText(line)];
    const planting = { kind, mod: name, file, line, before, after };
    const isFound = (findings: Found[]): boolean => findings.some((it) => isAbout(it, kind, script, fault));

    const byCheck = newAmong((await runChecks(faulty, environment)).findings, checked.findings);
    if (isFound(byCheck)) return { ...planting, foundBy: 'check', elsewhere: [] };
    const old = options.plays ? await played() : undefined;
    const byTest = old ? newAmong(await play(faulty, environment, (some) => isFound(newAmong(some, old))), old) : [];
    if (isFound(byTest)) return { ...planting, foundBy: 'test', elsewhere: [] };
    return { ...planting, elsewhere: [...byCheck, ...byTest] };
  }

  for (const kind of options.kinds) {
    const places = scripts.flatMap((script) => {
      const { tree } = script;
      return tree.nodes.flatMap((node) => kind.plant(node, { tree, signatures })).map((fault) => ({ script, fault }));
    });
    const chosen = new Random(`${options.seed} ${name} ${kind.id}`).shuffled(places).slice(0, options.each);
    for (const { script, fault } of chosen) yield await tryOut(kind, script, fault);
  }
}
