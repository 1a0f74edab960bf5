import { FormatError } from '../../formats/format-error.ts';
import { readLua } from '../../formats/lua/read.ts';
import type { Expression as LuaNode } from '../../formats/lua/tree.ts';
import { withoutParentheses } from '../../formats/lua/walk.ts';
import type { Span } from '../../pure/line-index.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { SEATS } from './parameter-types.ts';

export type Scope = 'match' | 'player' | 'unit';

/** A variable, or something that the game knows. */
export interface Quantity {
  /** What stands before the dot, or "match". */
  holder: string;
  scope: Scope;
  name: string;
  isFact: boolean;
  /** Of the name, within the text. */
  span: Span;
}

export interface Expression {
  lua: string;
  reads: Quantity[];
  /** If it is just a whole number. */
  constant?: number;
  /** What it comes to before it is rounded, if that is the same in every match. */
  exact?: number;
}

export const FACTS: Record<Scope, string[]> = {
  match: ['turn'],
  player: ['gold', 'number', 'id'],
  unit: ['health', 'cost', 'groove', 'x', 'y', 'id'],
};

/** These are known only inside a loop over units. */
export const HOLDERS_OF_UNIT = ['unit', 'owner', 'killer'];
export const HOLDERS = ['match', 'player', ...HOLDERS_OF_UNIT, ...SEATS];
const FUNCTIONS = new Map(Object.entries({ min: 'math.min', max: 'math.max', random: 'random' }));
const HOW =
  'Use numbers, variables such as score or player.gold, + - * / %, brackets, and min, max or random of two numbers.';
const OPENING = 'return ';

function quantityOf(node: LuaNode): Quantity | undefined {
  const isMember = node.kind === 'index' && node.operator === '.';
  const word = isMember ? node.key : node;
  const name = word.kind === 'word' ? word.value : word.kind === 'name' ? word.variable.name : undefined;
  const holder = !isMember ? 'match' : node.owner.kind === 'name' ? node.owner.variable.name : undefined;
  if (name === undefined || holder === undefined) return undefined;
  if (!HOLDERS.includes(holder))
    throw new FormatError(
      `${quote(holder)} has no variables.`,
      `Before the dot, write ${listOf(['player', ...HOLDERS_OF_UNIT, 'P1 to P8'], { last: 'or' })}.`,
    );
  const scope = holder === 'match' || holder === 'unit' ? holder : 'player';
  const span = { start: word.start - OPENING.length, end: word.end - OPENING.length };
  return { holder, scope, name, isFact: FACTS[scope].includes(name), span };
}

function treeOf(text: string): LuaNode | undefined {
  const { error, exported } = readLua(OPENING + text);
  const isAlone = exported?.parent?.kind === 'return' && exported.parent.values.length === 1;
  // In Lua, all after two minus signs would be a comment.
  return isAlone && !error && !text.includes('--') ? withoutParentheses(exported) : undefined;
}

function exactValueOf(node: LuaNode | undefined): number {
  if (node?.kind === 'number') return node.value;
  if (node?.kind === 'parentheses') return exactValueOf(node.inner);
  if (node?.kind === 'unary') return -exactValueOf(node.operand);
  if (node?.kind !== 'binary') return NaN;
  const [a, b] = [exactValueOf(node.left), exactValueOf(node.right)];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[node.operator] ?? NaN;
}

/** For a number as people write it elsewhere: 25%, 1,000, 1 000 or 1e3. */
function plainNumberFor(text: string): string | undefined {
  const digits = text.trim().replace(/\s*%$|^\+|[,'_\s](?=\d{3}\b)/g, '');
  return /^-?\d+(e\d)?$/i.test(digits) ? String(Number(digits)) : undefined;
}

/** Formulas are a small part of Lua, so Lua's parser reads them. The script gets them written anew. */
export function parseExpression(text: string): Expression {
  const reads: Quantity[] = [];
  const write = (node: LuaNode | undefined, isOperand = false): string => {
    const quantity = node && quantityOf(node);
    if (quantity) {
      reads.push(quantity);
      return `${quantity.holder}.${quantity.name}`;
    }
    if (node?.kind === 'parentheses') return write(node.inner, isOperand);
    const digits = node?.kind === 'number' ? (OPENING + text).slice(node.start, node.end) : '';
    if (/^[\d.]+$/.test(digits)) return digits;
    if (node?.kind === 'unary' && node.operator === '-') return `(-${write(node.operand, true)})`;
    if (node?.kind === 'binary') {
      const helper = { '/': 'quotient', '%': 'remainder' }[node.operator];
      if (helper) return `${helper}(${write(node.left)}, ${write(node.right)})`;
      if (['+', '-', '*'].includes(node.operator)) {
        const sum = `${write(node.left, true)} ${node.operator} ${write(node.right, true)}`;
        return isOperand ? `(${sum})` : sum;
      }
    }
    if (node?.kind === 'call' && node.callee.kind === 'name' && node.args.length === 2) {
      const name = FUNCTIONS.get(node.callee.variable.name);
      if (name) return `${name}(${node.args.map((argument) => write(argument)).join(', ')})`;
    }
    const plain = plainNumberFor(text);
    throw new FormatError(`${quote(text)} is not a number or a formula.`, plain ? `Write ${plain}.` : HOW);
  };
  if (/^-?\d{1,9}$/.test(text.trim())) return { lua: String(Number(text)), reads, constant: Number(text) };
  const tree = treeOf(text);
  const lua = write(tree);
  const exact = exactValueOf(tree);
  return { lua: tree && quantityOf(tree) ? lua : `whole(${lua})`, reads, ...(Number.isFinite(exact) && { exact }) };
}

export function parseVariable(text: string): Quantity {
  const tree = treeOf(text);
  const quantity = tree && quantityOf(tree);
  if (!quantity)
    throw new FormatError(
      `${quote(text)} is not the name of a variable.`,
      'Write one such as score, player.score or unit.score, in a to z, digits and underscores.',
    );
  if (quantity.isFact)
    throw new FormatError(
      `${quote(text)} is the game's, and can only be read.`,
      'Use an action such as modify_gold or modify_health, or choose another name.',
    );
  return quantity;
}
