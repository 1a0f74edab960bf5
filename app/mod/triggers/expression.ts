import type { Expression as LuaNode } from 'luaparse';
import { FormatError } from '../../formats/format-error.ts';
import { parseLua, spanOf } from '../../formats/lua/parse.ts';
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
  const isMember = node.type === 'MemberExpression' && node.indexer === '.';
  const word = isMember ? node.identifier : node;
  const holder = !isMember ? 'match' : node.base.type === 'Identifier' ? node.base.name : undefined;
  if (word.type !== 'Identifier' || holder === undefined) return undefined;
  if (!HOLDERS.includes(holder))
    throw new FormatError(
      `${quote(holder)} has no variables.`,
      `Before the dot, write ${listOf(['player', ...HOLDERS_OF_UNIT, 'P1 to P8'], { last: 'or' })}.`,
    );
  const scope = holder === 'match' || holder === 'unit' ? holder : 'player';
  const { start, end } = spanOf(word);
  const span = { start: start - OPENING.length, end: end - OPENING.length };
  return { holder, scope, name: word.name, isFact: FACTS[scope].includes(word.name), span };
}

function treeOf(text: string): LuaNode | undefined {
  try {
    // In Lua, all after two minus signs would be a comment.
    const [statement] = text.includes('--') ? [] : parseLua(OPENING + text).body;
    return statement?.type === 'ReturnStatement' && statement.arguments.length === 1
      ? statement.arguments[0]
      : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function exactValueOf(node: LuaNode | undefined): number {
  if (node?.type === 'NumericLiteral') return node.value;
  if (node?.type === 'UnaryExpression') return -exactValueOf(node.argument);
  if (node?.type !== 'BinaryExpression') return NaN;
  const [a, b] = [exactValueOf(node.left), exactValueOf(node.right)];
  return { '+': a + b, '-': a - b, '*': a * b, '/': a / b }[node.operator as string] ?? NaN;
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
    if (node?.type === 'NumericLiteral' && /^[\d.]+$/.test(node.raw)) return node.raw;
    if (node?.type === 'UnaryExpression' && node.operator === '-') return `(-${write(node.argument, true)})`;
    if (node?.type === 'BinaryExpression') {
      const helper = { '/': 'quotient', '%': 'remainder' }[node.operator as string];
      if (helper) return `${helper}(${write(node.left)}, ${write(node.right)})`;
      if (['+', '-', '*'].includes(node.operator)) {
        const sum = `${write(node.left, true)} ${node.operator} ${write(node.right, true)}`;
        return isOperand ? `(${sum})` : sum;
      }
    }
    if (node?.type === 'CallExpression' && node.base.type === 'Identifier' && node.arguments.length === 2) {
      const name = FUNCTIONS.get(node.base.name);
      if (name) return `${name}(${node.arguments.map((argument) => write(argument)).join(', ')})`;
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
