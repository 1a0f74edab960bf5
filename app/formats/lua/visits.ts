import type { Expression, Identifier, Node, Statement } from 'luaparse';

/** A local variable. One object stands for all its uses. */
export interface Local {
  name: string;
  /** What it was declared with. */
  value?: Expression;
}

export interface LuaVisit {
  node: Node;
  parent?: LuaVisit;
  /** For a variable: its declaration, or undefined if it is global. */
  local?: Local;
  /** Whether it is being assigned to. */
  isTarget: boolean;
}

/** Lists every statement and expression, parents first, with each variable resolved by Lua's rules of scope. */
export function walkLua(body: Statement[]): LuaVisit[] {
  const walker = new Walker();
  walker.block(body);
  return walker.visits;
}

class Walker {
  readonly visits: LuaVisit[] = [];
  private readonly scopes: Map<string, Local>[] = [];

  /** `last` is evaluated within the block's scope, as the condition of `repeat` is. */
  block(body: readonly Node[], parent?: LuaVisit, names: readonly string[] = [], last?: Node): void {
    this.scopes.push(new Map(names.map((name) => [name, { name }])));
    this.all([...body, last], parent);
    this.scopes.pop();
  }

  private declare({ name }: Identifier, value?: Expression): void {
    this.scopes.at(-1)?.set(name, { name, value });
  }

  private all(nodes: readonly (Node | null | undefined)[], parent?: LuaVisit, isTarget = false): void {
    for (const node of nodes) {
      if (!node) continue;
      const visit: LuaVisit = { node, parent, isTarget };
      if (node.type === 'Identifier')
        visit.local = this.scopes.findLast((scope) => scope.has(node.name))?.get(node.name);
      this.visits.push(visit);
      this.enter(visit);
    }
  }

  private enter(visit: LuaVisit): void {
    const { node } = visit;
    switch (node.type) {
      case 'LocalStatement':
        this.all(node.init, visit);
        node.variables.forEach((variable, index) => this.declare(variable, node.init[index]));
        break;
      case 'AssignmentStatement':
        this.all(node.variables, visit, true);
        this.all(node.init, visit);
        break;
      case 'FunctionDeclaration': {
        const { identifier } = node;
        if (node.isLocal && identifier?.type === 'Identifier') this.declare(identifier, node);
        else this.all([identifier], visit, true);
        const names = node.parameters.flatMap((parameter) => (parameter.type === 'Identifier' ? parameter.name : []));
        const isMethod = identifier?.type === 'MemberExpression' && identifier.indexer === ':';
        this.block(node.body, visit, isMethod ? ['self', ...names] : names);
        break;
      }
      case 'ForNumericStatement':
        this.all([node.start, node.end, node.step], visit);
        this.block(node.body, visit, [node.variable.name]);
        break;
      case 'ForGenericStatement':
        this.all(node.iterators, visit);
        this.block(
          node.body,
          visit,
          node.variables.map(({ name }) => name),
        );
        break;
      case 'RepeatStatement':
        this.block(node.body, visit, [], node.condition);
        break;
      case 'WhileStatement':
      case 'IfClause':
      case 'ElseifClause':
        this.all([node.condition], visit);
        this.block(node.body, visit);
        break;
      case 'DoStatement':
      case 'ElseClause':
        this.block(node.body, visit);
        break;
      default:
        this.all(operandsOf(node), visit);
    }
  }
}

function operandsOf(node: Node): readonly Node[] {
  switch (node.type) {
    case 'IfStatement':
      return node.clauses;
    case 'ReturnStatement':
      return node.arguments;
    case 'CallStatement':
      return [node.expression];
    case 'CallExpression':
    case 'StringCallExpression':
    case 'TableCallExpression':
      return [node.base, ...(argumentsOf(node) ?? [])];
    case 'MemberExpression':
      return [node.base];
    case 'IndexExpression':
      return [node.base, node.index];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'UnaryExpression':
      return [node.argument];
    case 'TableConstructorExpression':
      return node.fields;
    case 'TableKey':
      return [node.key, node.value];
    case 'TableKeyString':
    case 'TableValue':
      return [node.value];
    default:
      return [];
  }
}

/** The arguments of a call in any of its three forms, or undefined if the node is no call. */
export function argumentsOf(node: Node): Expression[] | undefined {
  if (node.type === 'CallExpression') return node.arguments;
  if (node.type === 'StringCallExpression') return [node.argument];
  return node.type === 'TableCallExpression' ? [node.arguments] : undefined;
}

/** The text of a string literal that has no escapes, as names never do. */
export function literalText(node: Node | undefined): string | undefined {
  if (node?.type !== 'StringLiteral') return undefined;
  const [, quoted, long] = /^(?:["']([^\\]*)["']|\[=*\[(.*)\]=*\])$/s.exec(node.raw) ?? [];
  return quoted ?? long;
}
