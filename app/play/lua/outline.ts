import type { Block, Expression, FunctionNode, Node, Statement } from '../../formats/lua/tree.ts';
import { childrenOf, withoutParentheses } from '../../formats/lua/walk.ts';
import { type Terms, nameOf, termsIn } from './terms.ts';

/** A function, or the top level of a script. */
export interface Routine {
  /** The last part of the name that it is stored under, such as `execute` for `Zap:execute`. */
  name?: string;
  /** The table that it is stored in. Without one, the name is a variable's. */
  table?: string;
  isLocal?: boolean;
  /** The function that it is written in. */
  outer?: Routine;
  probes: Probe[];
}

/** A place in a script that tells when it runs. */
export interface Probe {
  id: number;
  offset: number;
  /** Only statements count as lines. An operand is one after an `and`, and shows how far a condition held. */
  kind: 'statement' | 'operand' | 'emptyFunction';
  routine: Routine;
  /** The nearest one in its function that always runs before it. */
  after?: Probe;
  /** The conditions between that one and this. */
  decidedBy: Terms[];
  /** Of a statement, less the blocks and functions within it. */
  terms: Terms;
  /** The variables and fields that it sets, or the table whose key it works out. */
  sets: string[];
}

type Way = Pick<Probe, 'after' | 'decidedBy'>;

/** `a`, `b` and `c` of `a and b and c`. */
function operandsOf(condition: Expression): Expression[] {
  const operands: Expression[] = [];
  let rest = withoutParentheses(condition);
  for (; rest.kind === 'binary' && rest.operator === 'and'; rest = rest.left) operands.push(rest.right);
  return [rest, ...operands.reverse()];
}

function namingOf(node: FunctionNode): Pick<Routine, 'name' | 'table' | 'isLocal'> {
  const { parent } = node;
  const target = parent?.kind === 'assignment' ? parent.targets[parent.values.indexOf(node)] : undefined;
  if (target?.kind === 'name') return { name: nameOf(target), isLocal: target.variable.declaration !== undefined };
  return target?.kind === 'index' ? { name: nameOf(target), table: nameOf(target.owner) ?? '' } : {};
}

/** A statement's own nodes, without what its blocks and functions hold. */
function nodesOf(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes)
    if (node.kind !== 'block' && node.kind !== 'function') for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

const termsOf = (node: Node): Terms => termsIn(nodesOf(node));

/** The functions of a script, and the places for its probes, each with the way that leads to it. */
export class Outline {
  readonly routines: Routine[] = [];
  readonly probes: Probe[] = [];

  /** Probes are numbered from `firstId`. */
  constructor(
    body: Block,
    private readonly firstId: number,
    private readonly isProbed: (offset: number) => boolean,
  ) {
    this.addRoutine(body, { probes: [] });
  }

  private add(kind: Probe['kind'], offset: number, routine: Routine, details: Way & Partial<Probe>): Probe | undefined {
    if (!this.isProbed(offset)) return details.after;
    const id = this.firstId + this.probes.length;
    const probe = { id, kind, offset, routine, terms: termsIn([]), sets: [], ...details };
    this.probes.push(probe);
    routine.probes.push(probe);
    return probe;
  }

  private addRoutine(body: Block, routine: Routine): void {
    this.routines.push(routine);
    if (routine.outer && body.statements.length === 0)
      this.add('emptyFunction', body.start, routine, { decidedBy: [] });
    this.addBlock(body, routine, { decidedBy: [] });
  }

  private addBlock({ statements }: Block, routine: Routine, way: Way): void {
    // A label must stay last in its block for `goto` to pass a local, so nothing goes between two of them.
    for (const statement of statements)
      if (statement.kind !== 'label') way = this.addStatement(statement, routine, way);
  }

  /** Gives the way to the next. */
  private addStatement(statement: Statement, routine: Routine, way: Way): Way {
    const nodes = nodesOf(statement);
    const terms = termsIn(nodes);
    const targets = 'targets' in statement ? statement.targets : 'names' in statement ? statement.names : [];
    const sets = targets.flatMap(
      (target) => nameOf(target) ?? (target.kind === 'index' ? nameOf(target.owner) : undefined) ?? [],
    );
    const after = this.add('statement', statement.start, routine, { ...way, terms, sets });

    if (statement.kind === 'if')
      for (const { condition, body } of statement.clauses)
        this.addBlock(
          body,
          routine,
          condition ? this.addCondition(condition, routine, after) : { after, decidedBy: [terms] },
        );
    else if (statement.kind === 'block') this.addBlock(statement, routine, { after, decidedBy: [] });
    else if (statement.kind === 'return')
      for (const value of statement.values) this.addCondition(value, routine, after);
    else if (statement.kind === 'for' || statement.kind === 'while' || statement.kind === 'repeat')
      this.addBlock(statement.body, routine, { after, decidedBy: [terms] });
    for (const node of nodes)
      if (node.kind === 'function') this.addRoutine(node.body, { ...namingOf(node), outer: routine, probes: [] });
    // What has a block may have left the function in it.
    return { after, decidedBy: nodes.some(({ kind }) => kind === 'block') ? [terms] : [] };
  }

  /** Gives the way on which it holds. */
  private addCondition(condition: Expression, routine: Routine, after: Probe | undefined): Way {
    let way: Way = { after, decidedBy: [] };
    for (const [index, operand] of operandsOf(condition).entries())
      way = {
        after: index > 0 ? this.add('operand', operand.start, routine, way) : after,
        decidedBy: [termsOf(operand)],
      };
    return way;
  }
}
