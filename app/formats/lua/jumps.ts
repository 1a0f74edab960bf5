import { quote } from '../../pure/wording.ts';
import type { Block, Jump, Node } from './tree.ts';
import { isLoop, lineageOf } from './walk.ts';

function labelIn({ statements }: Block, name: string): number {
  return statements.findIndex((statement) => statement.kind === 'label' && statement.label === name);
}

/** Whether a jump forward passes a `local` that is still in sight at the label. */
function passesLocal({ statements, parent }: Block, from: number, to: number): boolean {
  const isAtEnd = parent?.kind !== 'repeat' && statements.slice(to).every(({ kind }) => kind === 'label');
  return !isAtEnd && statements.slice(from, to).some((passed) => passed.kind === 'assignment' && passed.isLocal);
}

/** Why Lua would refuse a `break`, a `goto` or a label. */
export function flawOfJump(jump: Jump): string | undefined {
  const { kind, label, parent } = jump;
  if (kind === 'label') {
    const isFirst = parent?.kind === 'block' && parent.statements[labelIn(parent, label)] === jump;
    return isFirst ? undefined : `the label ${quote(label)} is there twice`;
  }
  let inner: Node = jump;
  for (const outer of lineageOf(parent)) {
    if (outer.kind === 'function') break;
    if (kind === 'break' && isLoop(outer)) return undefined;
    if (kind === 'goto' && outer.kind === 'block' && labelIn(outer, label) >= 0) {
      const from = outer.statements.findIndex((statement) => statement === inner);
      return passesLocal(outer, from, labelIn(outer, label)) ? '"goto" may not jump over a "local"' : undefined;
    }
    inner = outer;
  }
  return kind === 'break' ? '"break" is outside any loop' : `there is no label ${quote(label)} for this "goto"`;
}
