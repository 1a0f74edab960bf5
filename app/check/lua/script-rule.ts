import { spanOf } from '../../formats/lua/outline.ts';
import type { Expression, Node } from '../../formats/lua/tree.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import type { Fix, Severity } from '../../mod/finding.ts';
import { excerpt } from '../../mod/lua-types/describe.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { quote } from '../../pure/wording.ts';
import type { BrokenFiles } from '../broken-files.ts';
import type { Script } from '../context.ts';
import { loadedScripts } from '../loaded-scripts.ts';
import { type ModRule, given } from '../rule.ts';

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

/** Makes a check that looks at each node. A slip is a warning unless it says otherwise, or a note if nothing loads its script. */
export function forEachNode(find: (node: Node, view: ScriptInView) => Slip | undefined): ModRule['check'] {
  return given(
    (context) => [context.types, context.scripts, loadedScripts(context), context.brokenFiles.scripts, context.base],
    function* (types, scripts, loaded, broken, base) {
      for (const script of scripts) {
        const show = (expression: Expression): string =>
          quote(excerpt(script.tree.text, expression)).replaceAll('\\"', "'");
        const view = { types, script, scripts, broken, base, show };
        for (const node of script.tree.nodes) {
          const slip = find(node, view);
          if (!slip) continue;
          const severity = slip.severity ?? (loaded.includes(script) ? 'warning' : 'info');
          yield { ...slip, file: script.file, at: spanOf(slip.at), severity };
        }
      }
    },
  );
}
