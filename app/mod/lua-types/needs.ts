import { isConditionalWithin, isTested } from '../../formats/lua/guards.ts';
import type { Call, Expression, Name } from '../../formats/lua/tree.ts';
import { argumentsOf, isAssigned, literalText, withParentheses } from '../../formats/lua/walk.ts';
import { fieldsInBraces, metatablesOf } from './fields.ts';
import type { Types } from './questions.ts';
import { type Callee, isOutOfStep, rolesOf } from './roles.ts';
import {
  type GameTable,
  type Need,
  type OwnTable,
  type Plain,
  type Type,
  type Value,
  gameMembers,
  isFunction,
  isOwnTable,
  isPlain,
  truthy,
} from './type.ts';

// What code asks of a value, and whether the value can give that. In doubt, it can.

const ARITHMETIC = ['+', '-', '*', '/', '//', '%', '^', '&', '|', '~', '<<', '>>'];
const ORDERINGS = ['<', '<=', '>', '>='];

const isTable = (value: Value): boolean => value.kind === 'list' || value.kind === 'gameTable' || isOwnTable(value);

/** The needs that are no type of the game's. Lua counts with a text of digits, but does not compare it with a number. */
const USES: Record<Need, ((value: Value) => boolean) | undefined> = {
  any: () => true,
  /** It may be nil, but not be left out. */
  value: () => true,
  table: isTable,
  function: isFunction,
  text: ({ kind }) => kind === 'string' || kind === 'number',
  length: (value) => value.kind === 'string' || (isTable(value) && !(value.kind === 'gameTable' && value.isWhole)),
  comparable: ({ kind }) => kind === 'number',
};

/** What the code right around an expression asks of it. */
export function needOf(types: Types, expression: Expression): Need | undefined {
  const whole = withParentheses(expression);
  const { parent } = whole;
  switch (parent?.kind) {
    case 'index': {
      const name = isAssigned(parent) ? undefined : literalText(parent.key);
      return parent.owner !== whole ? undefined : name === undefined ? 'table' : `.${name}`;
    }
    case 'call':
      return parent.callee === whole ? 'function' : undefined;
    case 'unary':
      return parent.operator === 'not' ? undefined : parent.operator === '#' ? 'length' : 'number';
    case 'for':
      return parent.isNumeric ? 'number' : parent.values[0] === whole ? 'function' : undefined;
    case 'binary': {
      if (!ORDERINGS.includes(parent.operator))
        return parent.operator === '..' ? 'text' : ARITHMETIC.includes(parent.operator) ? 'number' : undefined;
      const other = truthy(types.typeOf(parent.left === whole ? parent.right : parent.left));
      return other.length > 0 && other.every(({ kind }) => kind === 'number') ? 'comparable' : 'text';
    }
    default:
      return undefined;
  }
}

/** What a function asks of the argument in this place. One that replaces the game's takes what that takes. */
export function needsOfArgument(types: Types, callee: Callee, position: number): readonly Need[] {
  if (callee.kind === 'gameFunction') return callee.parameters[position]?.needs ?? [];
  const parameter = callee.parameters[position];
  if (!parameter) return [];
  const { reads, writes } = parameter.variable;
  const isTakenAsItComes = writes.length === 0 && reads.length > 0 && !reads.some(isTested);
  const declared = (isTakenAsItComes ? rolesOf(types, callee) : []).flatMap((role) => {
    const type = isOutOfStep(callee, role) ? undefined : role.parameters[position]?.type;
    return type === undefined ? [] : type.replace(/\??$/, '?');
  });
  return [...declared.slice(0, 1), ...types.needsOf(parameter)];
}

/** Only what every function that the call may reach asks for. */
function needsInCall(types: Types, call: Call, argument: Expression): readonly Need[] {
  const callees = truthy(types.typeOf(call.callee));
  const position = argumentsOf(call).indexOf(argument);
  const [first = [], ...others] = callees.map((it) => (isFunction(it) ? needsOfArgument(types, it, position) : []));
  return first.filter((need) => need !== 'value' && others.every((other) => other.includes(need)));
}

export function needsOf(types: Types, { variable, parent: owner }: Name): Need[] {
  if (variable.writes.length > 0 || variable.reads.some(isTested)) return [];
  const needs = variable.reads.flatMap((read) => {
    const { parent } = read;
    if (owner?.kind !== 'function' || isConditionalWithin(read, owner.body)) return [];
    if (parent?.kind === 'call' && parent.callee !== read) return needsInCall(types, parent, read);
    const need = needOf(types, read);
    // A field that is only looked for need not be there.
    return need?.startsWith('.') && parent?.kind === 'index' && isTested(parent) ? 'table' : (need ?? []);
  });
  return [...new Set(needs)];
}

export function allowsNil(need: Need): boolean {
  return need.endsWith('?') || need === 'any';
}

/** The need that nothing of this type can meet. A value that has any of the fields that are asked for is the right one. */
export function unmetNeed(types: Types, type: Type, needs: readonly Need[]): Need | undefined {
  if (type.every(({ kind }) => kind === 'nil'))
    return type.length > 0 ? needs.find((need) => !allowsNil(need)) : undefined;
  const values = truthy(type);
  const isMet = (need: Need): boolean => values.length === 0 || values.some((value) => meets(types, value, need));
  const fields = needs.filter((need) => need.startsWith('.'));
  const unmet = needs.find((need) => !need.startsWith('.') && !isMet(need));
  if (unmet !== undefined || fields.some(isMet)) return unmet;
  // If no table has the field, the slip is where it is read.
  return values.some(isTable) ? fields.find((need) => types.game.tablesWith().has(need.slice(1))) : fields[0];
}

function meets(types: Types, value: Value, need: Need): boolean {
  if (value.kind === 'unknown') return true;
  if (need.startsWith('.')) return types.fieldOf(value, need.slice(1)).length > 0;
  // The game's own scripts write "" for what they leave out.
  if (allowsNil(need) && value.kind === 'string' && value.value === '') return true;
  const name = need.replace(/\?$/, '');
  const isMet = USES[name]?.(value) ?? truthy(types.game.named(name)).some((wanted) => canBe(types, value, wanted));
  // A metatable can make a table stand for anything.
  return isMet || (isOwnTable(value) && metatablesOf(types, value).length > 0);
}

function canBe(types: Types, value: Value, wanted: Value): boolean {
  if (value.kind === 'unknown' || wanted.kind === 'unknown') return true;
  if (isPlain(wanted)) return isPlain(value) && canBePlain(value, wanted);
  if (isFunction(wanted)) return isFunction(value);
  if (wanted.kind === 'gameTable')
    return isOwnTable(value) ? resembles(types, value, wanted) : canBeTable(value, wanted);
  if (wanted.kind !== 'list') return true;
  const holdsWanted = (items: Type): boolean => items.some((item) => wanted.item.some((it) => canBe(types, item, it)));
  if (value.kind === 'list') return holdsWanted(value.item);
  if (!isOwnTable(value)) return false;
  const fields = fieldsInBraces(value);
  if (fields.length > 0 && fields.every(({ key }) => literalText(key) !== undefined)) return false;
  const items = truthy(types.itemsOf(value));
  return items.length === 0 || holdsWanted(items);
}

function canBeTable(value: Value, wanted: GameTable): boolean {
  return value === wanted || (value.kind === 'gameTable' && value.origin === 'module');
}

function canBePlain({ kind, value, meaning }: Plain, wanted: Plain): boolean {
  if (kind === 'boolean' || wanted.kind === 'boolean') return kind === wanted.kind;
  // What was stored on a unit, or joined into a text, may have been anything.
  const isDefinite = (it: Plain['meaning']): boolean => it !== undefined && it.name !== 'storedText';
  if (isDefinite(meaning) && isDefinite(wanted.meaning)) return meaning?.name === wanted.meaning?.name;
  const allowed: readonly unknown[] | undefined = wanted.meaning?.values;
  if (value !== undefined && allowed && kind === wanted.kind) return allowed.includes(value);
  if (kind === wanted.kind) return true;
  if (kind === 'number') return !isDefinite(wanted.meaning);
  return !isDefinite(meaning) && (value === undefined || isNumeral(String(value)));
}

/** Unlike the game's functions, `==` takes no text for a number. */
export function mayBeEqual(a: Value, b: Value): boolean {
  if (isPlain(a) && isPlain(b)) return a.kind === b.kind && canBePlain(a, b) && canBePlain(b, a);
  if (isOwnTable(a) || isOwnTable(b)) return isTable(a) && isTable(b);
  return isFunction(a) ? isFunction(b) : a.kind === b.kind && (a.kind !== 'gameTable' || a === b);
}

export function isNumeral(text: string): boolean {
  return text.trim() !== '' && !Number.isNaN(Number(text));
}

/** A mod may make a unit or a position of its own, with only the fields that it needs. */
function resembles(types: Types, table: OwnTable, wanted: GameTable): boolean {
  const fields = fieldsInBraces(table);
  if (!wanted.isWhole || wanted.origin !== 'data' || fields.length === 0) return true;
  const names = gameMembers(wanted).map(({ name }) => name);
  if (fields.some(({ key }) => names.includes(literalText(key) ?? ''))) return true;
  const isStoredIn = (name: string): boolean =>
    truthy(types.fieldOf(table, name)).some(({ kind }) => kind !== 'unknown');
  return names.some(isStoredIn);
}
