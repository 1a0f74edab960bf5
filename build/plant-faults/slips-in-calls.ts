import type { Call, Node } from '../../app/formats/lua/tree.ts';
import { type Planter, inserted, replaced } from './fault.ts';
import { isField, textOf } from './syntax.ts';

/** With parentheses, and without `...`, which could fill any gap. */
function isPlainCall(node: Node): node is Call {
  return node.kind === 'call' && node.inside !== undefined && node.args.at(-1)?.kind !== 'dots';
}

/** Whichever is left out, the last parameter gets nothing. So that one must be needed. */
export const argumentLeftOut: Planter = (node, { tree, signatures }) => {
  if (!isPlainCall(node) || !signatures.needsOf(node, tree)[node.args.length - 1]?.length) return [];
  return node.args.map(({ start, end }, index, args) => {
    const next = args[index + 1];
    return replaced(next ? { start, end: next.start } : { start: args[index - 1]?.end ?? start, end }, '', [node]);
  });
};

/** Neighbours of which the function needs different things. */
export const argumentsSwapped: Planter = (node, { tree, signatures }) => {
  if (!isPlainCall(node)) return [];
  const needs = signatures.needsOf(node, tree);
  return node.args.flatMap((first, index) => {
    const [second, ofFirst, ofSecond] = [node.args[index + 1], needs[index], needs[index + 1]];
    if (!second || !ofFirst?.length || !ofSecond?.length || ofFirst.some((need) => ofSecond.includes(need))) return [];
    const between = textOf({ start: first.end, end: second.start }, tree);
    const text = textOf(second, tree) + between + textOf(first, tree);
    return replaced({ start: first.start, end: second.end }, text, [node]);
  });
};

const OF_A_UNIT = ['unit', 'unitClass', 'unitClassId', 'health'];

export const idForUnit: Planter = (node, { tree, signatures }) => {
  if (!isPlainCall(node)) return [];
  const needs = signatures.needsOf(node, tree);
  return node.args.flatMap((argument, index) => {
    const need = needs[index] ?? [];
    if (argument.kind === 'name' && need.some((word) => OF_A_UNIT.includes(word)))
      return inserted(argument.end, '.id', [node]);
    return need.includes('unitId') && isField(argument, 'id')
      ? replaced(argument, textOf(argument.owner, tree), [node])
      : [];
  });
};

/** It moves every argument by one place, which is harmless only to a function that reads none. */
export const dotForColon: Planter = (node, { tree, signatures }) => {
  if (!isPlainCall(node) || node.callee.kind !== 'index' || node.callee.operator === '[') return [];
  const { owner, key, operator } = node.callee;
  const isHarmless = signatures
    .definitionsFor(node, tree)
    .some(({ parameters }) => parameters.every(({ variable }) => variable.reads.length === 0));
  if (isHarmless || node.args.length === 0) return [];
  return [replaced({ start: owner.end, end: key.start }, operator === ':' ? '.' : ':', [node])];
};
