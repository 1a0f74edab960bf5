import type { Expression, Index, Node } from '../../formats/lua/tree.ts';
import { callOf, isAssigned, literalText } from '../../formats/lua/walk.ts';
import type { Program } from '../../mod/lua-types/program.ts';
import { joined } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import type { Script } from '../context.ts';
import { replaceWith } from '../fixes.ts';
import { lackingField, typoAmong } from '../lua/lacking-field.ts';
import { type ScriptInView, type Slip, forEachNode } from '../lua/script-rule.ts';
import type { ModRule } from '../rule.ts';

interface KeyUse {
  key: Expression;
  text: string;
  isSet: boolean;
  isOfState: boolean;
}

/** The key that a node sets or reads, in a table or in the state of a unit. */
function keyUse(node: Node): KeyUse | undefined {
  const called = node.kind === 'call' && node.callee.kind === 'index' ? literalText(node.callee.key) : undefined;
  const isOfState = node.kind === 'call' && (called === 'setUnitState' || called === 'getUnitState');
  const key = isOfState ? node.args[1] : node.kind === 'index' || node.kind === 'field' ? node.key : undefined;
  const text = literalText(key);
  if (!key || text === undefined) return undefined;
  return { key, text, isOfState, isSet: node.kind === 'index' ? isAssigned(node) : called !== 'getUnitState' };
}

const usesIn = memoized(({ tree }: Script) => tree.nodes.map(keyUse).filter((use) => use !== undefined));

const keysIn = memoized((scripts: readonly Script[]) => {
  const uses = joined(scripts.map(usesIn));
  const textsOf = (isWanted: (use: KeyUse) => boolean): Set<string> =>
    new Set(uses.filter(isWanted).map(({ text }) => text));
  return {
    set: textsOf(({ isSet }) => isSet),
    read: textsOf(({ isSet }) => !isSet),
  };
});

const stateKeysIn = memoized((program: Program) =>
  program.readsOf('setUnitState').flatMap((callee) => literalText(callOf(callee)?.args[1]) ?? []),
);

function slipTo(key: Expression, meant: string, message: string, hint: string, { script }: ScriptInView): Slip {
  return { at: key, severity: 'warning', message, hint, fix: replaceWith(script.file, key, meant, false) };
}

/** A key with a space at an end, whose counterpart has none. */
function paddedKey({ key, text, isSet }: KeyUse, view: ScriptInView): Slip | undefined {
  const meant = text.trim();
  if (meant === text || meant === '' || view.broken.mayAssign(text)) return undefined;
  const counterparts = keysIn(view.scripts)[isSet ? 'read' : 'set'];
  if (counterparts.has(text) || !counterparts.has(meant)) return undefined;
  const message = `The key ${quote(text)} has a ${text.startsWith(meant) ? 'trailing' : 'leading'} space, so it is not the ${quote(meant)} that is used elsewhere.`;
  return slipTo(key, meant, message, 'Take the space out.', view);
}

/** Config can give a unit state too, so only a near miss that is written nowhere else counts. */
function unsetState({ key, text, isSet, isOfState }: KeyUse, view: ScriptInView): Slip | undefined {
  if (isSet || !isOfState || view.broken.mention(text)) return undefined;
  const meant = typoAmong(text, stateKeysIn(view.types.program));
  const isWrittenAgain = (): boolean =>
    view.scripts.flatMap(({ outline }) => outline.strings.filter((string) => string.text === text)).length > 1;
  if (meant === undefined || isWrittenAgain()) return undefined;
  const message = `No script stores anything on a unit under ${quote(text)}, so it is nil here.`;
  return slipTo(key, meant, message, `Did you mean ${quote(meant)}?`, view);
}

function slipOfKey(key: Expression, view: ScriptInView): Slip | undefined {
  const use = key.parent && keyUse(key.parent);
  return use?.key === key ? (paddedKey(use, view) ?? unsetState(use, view)) : undefined;
}

function unsetField(node: Index, view: ScriptInView): Slip | undefined {
  const lacking = lackingField(node, view);
  if (lacking?.kind !== 'misspelt' || lacking.typo === undefined) return undefined;
  const message = `No script sets the field ${quote(lacking.name)}, so it is nil here.`;
  return slipTo(node.key, lacking.typo, message, `Did you mean ${quote(lacking.typo)}?`, view);
}

export const misspeltField: ModRule = {
  id: 'misspelt-field',
  summary:
    'A field of a Lua table that is read and never set, and is a near miss of one that is, or has a stray space.',
  check: forEachNode({
    string: slipOfKey,
    index: unsetField,
  }),
};
