import { spanOf } from '../../formats/lua/outline.ts';
import type { Expression, LuaTree, Node } from '../../formats/lua/tree.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Fix, Severity } from '../../mod/finding.ts';
import { excerpt } from '../../mod/lua-types/describe.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { BrokenFiles } from '../broken-files.ts';
import type { CheckContext, Script } from '../context.ts';
import { loadedScripts } from '../loaded-scripts.ts';
import type { ModRule } from '../rule.ts';

/** What a rule about the values in Lua looks at. */
export interface ScriptInView {
  types: Types;
  script: Script;
  scripts: readonly Script[];
  broken: BrokenFiles;
  base: BaseGame;
  /** An expression of the script, as a message quotes it. */
  show: (expression: Expression) => string;
}

export interface Slip {
  at: Node;
  message: string;
  hint: string;
  fix?: Fix;
  severity?: Severity;
}

/** By the kind of node that it looks at. */
type Finders = { [Kind in Node['kind']]?: (node: Node & { kind: Kind }, view: ScriptInView) => Slip | undefined };

const nodesByKind = memoized(({ nodes }: LuaTree) => groupBy(nodes, ({ kind }) => kind));

/** Makes a check of them. A slip is a warning unless it says otherwise, or a note if nothing loads its script. */
export function forEachNode(finders: Finders): ModRule['check'] {
  const byKind = Object.entries(finders) as [Node['kind'], (node: Node, view: ScriptInView) => Slip | undefined][];
  const latest = new WeakMap<Script, { types: Types; slips: Slip[] }>();

  const slipsIn = (script: Script, context: CheckContext): Slip[] => {
    const { types, scripts, base, brokenFiles } = context;
    const earlier = latest.get(script);
    if (earlier?.types === types) return earlier.slips;
    // An edit may change the types in any script, and it takes a while to go through them all.
    if (earlier && context.isHasty) {
      context.isProvisional = true;
      return earlier.slips;
    }
    const show = (expression: Expression): string =>
      quote(excerpt(script.tree.text, expression)).replaceAll('\\"', "'");
    const view = { types, script, scripts, broken: brokenFiles.scripts, base, show };
    const nodes = nodesByKind(script.tree);
    const slips = byKind.flatMap(([kind, find]) =>
      (nodes.get(kind) ?? []).map((node) => find(node, view)).filter((slip) => slip !== undefined),
    );
    latest.set(script, { types, slips });
    return slips;
  };

  return function* (context) {
    const loaded = new Set(loadedScripts(context));
    for (const script of context.scripts)
      for (const { at, severity = loaded.has(script) ? 'warning' : 'info', ...slip } of slipsIn(script, context))
        yield { ...slip, file: script.file, at: spanOf(at), severity };
  };
}

/** The first slip among some parts of a node. */
export function firstSlip<Part>(parts: readonly Part[], find: (part: Part) => Slip | undefined): Slip | undefined {
  for (const part of parts) {
    const slip = find(part);
    if (slip) return slip;
  }
  return undefined;
}
