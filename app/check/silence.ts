import picomatch from 'picomatch';
import type { Finding } from '../mod/finding.ts';
import type { Mod } from '../mod/mod.ts';
import { schemaNameOf } from '../mod/schema/load.ts';
import { isScript } from '../mod/scripts.ts';
import { type ModSettings, settingsIn } from '../mod/settings.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { groupBy } from '../pure/collections.ts';
import { isMapText } from '../pure/mod-paths.ts';
import { memoized } from '../support/memo.ts';

const DIRECTIVE = /(?:#|--)[ \t]*groovebench-disable(-line|-next-line|-file)?\b(?![-\w])([^\r\n]*)/g;

interface Directive {
  /** Absent for the whole file. */
  line?: number;
  /** Empty for every rule. */
  rules: string[];
}

const directivesIn = memoized((file: SourceFile): Map<Directive['line'], Directive[]> => {
  const text =
    isScript(file) || schemaNameOf(file) || isMapText(file.path)
      ? file.attempt('', file.decoded).value?.text
      : undefined;
  const directives = Array.from(text?.matchAll(DIRECTIVE) ?? [], ({ 1: scope, 2: rest = '', index }) => {
    const { line } = file.lines().position(index);
    // What follows " -- " is the modder's reason.
    const rules = rest.split(/\s--\s/)[0]?.match(/[a-z][a-z-]*/g) ?? [];
    return { line: scope === '-file' ? undefined : scope === '-next-line' ? line + 1 : line, rules };
  });
  return groupBy(directives, ({ line }) => line);
});

const matchersOf = memoized(({ levels }: ModSettings) =>
  levels.map(({ files, rules }) => {
    const patterns = files?.filter((pattern) => pattern !== '').map((pattern) => pattern.replaceAll('\\', '/'));
    return { rules, matches: patterns ? picomatch(patterns, { dot: true, nocase: true }) : (): boolean => true };
  }),
);

/** Applies the mod's comments and its `groovebench.yaml`. */
export function withLevels(mod: Mod, findings: readonly Finding[]): Finding[] {
  const matchers = matchersOf(settingsIn(mod.snapshot.settingsFile));
  return findings.flatMap((finding) => {
    const level = matchers
      .findLast(({ rules, matches }) => rules.has(finding.rule) && matches(finding.file))
      ?.rules.get(finding.rule);
    return level === 'off' || isCommentedOut(mod, finding) ? [] : [level ? { ...finding, severity: level } : finding];
  });
}

function isCommentedOut(mod: Mod, { file: path, line, rule }: Finding): boolean {
  const file = mod.file(path);
  // An image or a clip has no comments, so its .meta speaks for it.
  const meta = file && mod.source(`${file.assetPath}.meta`);
  const at = (source: SourceFile | undefined, where?: number): Directive[] =>
    (source && directivesIn(source).get(where)) ?? [];
  return [...at(file, line), ...at(file), ...at(meta)].some(({ rules }) => rules.length === 0 || rules.includes(rule));
}
