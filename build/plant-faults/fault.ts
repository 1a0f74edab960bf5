import type { Expression, LuaTree, Node } from '../../app/formats/lua/tree.ts';
import { withParentheses } from '../../app/formats/lua/walk.ts';
import type { TextEdit } from '../../app/mod/finding.ts';
import type { Span } from '../../app/pure/line-index.ts';
import type { Signatures } from './signatures.ts';
import { isOperation } from './syntax.ts';

/** One slip in one script. Its edits add no line, so findings before and after can be compared. */
export interface Fault {
  edits: [TextEdit, ...TextEdit[]];
  /** Where else it may rightly be reported, such as the use that a missing test leaves unguarded. */
  shownAt?: Span[];
}

/** All that places are chosen by. Nothing that `check` infers or `test` reaches is among it. */
export interface Surroundings {
  tree: LuaTree;
  signatures: Signatures;
}

/** The faults of one kind that can be planted at a node. */
export type Planter = (node: Node, surroundings: Surroundings) => Fault[];

export function replaced({ start, end }: Span, text: string, shownAt?: Span[]): Fault {
  return { edits: [{ start, end, text }], shownAt };
}

export function inserted(at: number, text: string, shownAt?: Span[]): Fault {
  return replaced({ start: at, end: at }, text, shownAt);
}

/** Takes a test away, so that the script goes on as if it always gave `outcome`. It leaves no constant in its place. */
export function withoutTest(test: Expression, outcome: boolean, tree: LuaTree, shownAt: Span[]): Fault[] {
  const whole = withParentheses(test);
  const { parent } = whole;
  if (parent?.kind === 'unary' && parent.operator === 'not') return withoutTest(parent, !outcome, tree, shownAt);
  if (isOperation(parent, outcome ? 'and' : 'or')) {
    const { left, right } = parent;
    const span = whole === left ? { start: left.start, end: right.start } : { start: left.end, end: right.end };
    return [replaced(span, '', shownAt)];
  }
  const statement = parent?.kind === 'clause' ? parent.parent : undefined;
  if (statement?.kind !== 'if' || statement.clauses.length > 1) return [];
  const head = { start: statement.start, end: tree.text.indexOf('then', whole.end) + 'then'.length };
  return [outcome ? replaced(head, 'do', shownAt) : replaced(statement, '', shownAt)];
}
