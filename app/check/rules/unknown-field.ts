import type { Expression, Field, Index } from '../../formats/lua/tree.ts';
import { isAssigned, literalText } from '../../formats/lua/walk.ts';
import { describeType, excerpt } from '../../mod/lua-types/describe.ts';
import { modelsOf, slotsOf } from '../../mod/lua-types/fields.ts';
import { type Type, gameMembers, isUncertain, truthy } from '../../mod/lua-types/type.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { differsOnlyByCase } from '../../support/suggest.ts';
import { stringsIn } from '../context.ts';
import { replaceWith } from '../fixes.ts';
import { type LackingField, lackingField, typoAmong } from '../lua/lacking-field.ts';
import { adviceOnField, guessFields, isShortFor, nestedField } from '../lua/meant-field.ts';
import { type ScriptInView, type Slip, forEachNode } from '../lua/script-rule.ts';
import type { ModRule } from '../rule.ts';

function changeTo(key: Expression, meant: string | undefined, { script }: ScriptInView): Slip['fix'] {
  const isWritable = meant !== undefined && (key.kind === 'word' || !meant.includes('.'));
  return isWritable ? replaceWith(script.file, key, meant, false) : undefined;
}

function slipOfRead({ node, name, owners, names, typo, nested }: LackingField, view: ScriptInView): Slip {
  const { types, script, show } = view;
  const owner = excerpt(script.tree.text, node.owner);
  const isOfAnother = types.game.tablesWith().has(name);
  const likely = nested ?? typo;
  const meant = likely === undefined ? guessFields(name, isOfAnother ? [] : names) : [likely];
  const guesses = listOf(meant, { last: 'or', show: (field) => quote(`${owner}.${field}`) });
  return {
    at: node.key,
    message: `${show(node.owner)} is ${describeType(owners)}, which has no field ${quote(name)}, so this is nil.`,
    hint: guesses ? `Did you mean ${guesses}?` : adviceOnField(types, owners, owner, name, names),
    fix: meant.length === 1 ? changeTo(node.key, meant[0], view) : undefined,
  };
}

/** Of the fields that start with the name, one that holds no id: `grooveCharge` for `groove`. */
function abridged(name: string, names: readonly string[]): string | undefined {
  return names.find((other) => other.startsWith(name) && !other.endsWith('Id'));
}

/** A mod may give the game's tables fields of its own. This is one that nothing reads, with nearly a name of the game's. */
function slipOfWrite(node: Index | Field, ownersOf: () => Type, view: ScriptInView): Slip | undefined {
  const { types, scripts, broken } = view;
  const { key } = node;
  const name = literalText(key);
  if (!key || name === undefined) return undefined;
  const reads = types.program.readsOf(name);
  const isLikeTheGames = node.kind === 'index' && types.game.looseFields().has(name.toLowerCase());
  if (reads.length > 0 && !isLikeTheGames) return undefined;
  const owners = truthy(ownersOf());
  if (isUncertain(owners) || owners.some((owner) => slotsOf(types, owner, name).length > 0)) return undefined;

  const models = owners.flatMap((owner) => modelsOf(types, owner));
  const names = models.flatMap(gameMembers).map((member) => member.name);
  const typo = typoAmong(name, names) ?? names.find((other) => isShortFor(name, other));
  const [owner] = owners;
  const isOnData = owners.every((table) => table.kind === 'gameTable' && table.origin === 'data');
  const meant = typo ?? (owner && isOnData ? (nestedField(types, owner, name) ?? abridged(name, names)) : undefined);
  if (meant === undefined || broken.mention(name)) return undefined;
  const mayBeRead = (): boolean =>
    (key.kind === 'word' && stringsIn(scripts).has(name)) ||
    reads.some(({ owner }) =>
      types.typeOf(owner).some((read) => owners.includes(read) || (read.kind === 'unknown' && typo !== undefined)),
    );
  if (!(isOnData && differsOnlyByCase(name, meant)) && mayBeRead()) return undefined;
  const isCalled = models.every(({ origin }) => origin === 'module');
  return {
    at: key,
    message: isCalled
      ? `The game has no function ${quote(name)}, so it never calls this one, and no script does.`
      : `The game knows no field ${quote(name)} of ${describeType(models)}, so setting it does nothing.`,
    hint: `Did you mean ${quote(meant)}?`,
    fix: changeTo(key, meant, view),
  };
}

export const unknownField: ModRule = {
  id: 'unknown-field',
  summary: 'A field that a unit, a position, a verb or another value in Lua does not have.',
  check: forEachNode({
    field: (node, view) => slipOfWrite(node, () => (node.parent?.kind === 'table' ? [node.parent] : []), view),
    index(node, view) {
      if (isAssigned(node)) return slipOfWrite(node, () => view.types.typeOf(node.owner), view);
      const lacking = lackingField(node, view);
      return lacking?.kind === 'field' ? slipOfRead(lacking, view) : undefined;
    },
  }),
};
