import { spanOf } from '../../formats/lua/outline.ts';
import type { Call, Index, LuaTree } from '../../formats/lua/tree.ts';
import { type Callee, parameterNames, takesSelf } from '../../mod/lua-types/roles.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { bindScript, parameterKind } from '../../mod/symbols/bind-script.ts';
import type { Names } from '../names.ts';
import {
  type Assistant,
  type Completions,
  type Explanation,
  type Signature,
  type Suggestion,
  covers,
  explainName,
  suggestNames,
} from './assistant.ts';
import { type Member, ScriptAtHand } from './script-at-hand.ts';

const IN_REQUIRE = /\brequire\s*\(?\s*["']([\w./-]*)$/;
const IN_STRING = /["']([\w./-]*)$/;

function parametersOf(declared: Callee): string[] {
  return [...parameterNames(declared), ...(declared.kind === 'function' && declared.hasDots ? ['...'] : [])];
}

/** Lua's own functions are known without the names of their parameters. */
function isDescribed(declared: Callee | undefined): declared is Callee {
  return declared !== undefined && !(declared.kind === 'gameFunction' && declared.isOfLibrary);
}

function detailOf({ declared, typeName }: Member): string {
  if (!isDescribed(declared)) return typeName ? `: ${typeName}` : '';
  const hasColon = declared.kind === 'function' ? declared.hasColon : declared.isMethod;
  return `(${parametersOf(declared).slice(Number(hasColon)).join(', ')})`;
}

/** The calls whose arguments hold an offset, innermost first. The body of a function is not an argument. */
function callsAround({ nodes }: LuaTree, offset: number): Call[] {
  const body = nodes.findLast(
    (node) => node.kind === 'block' && node.parent?.kind === 'function' && covers(node, offset),
  );
  return nodes
    .filter((node) => node.kind === 'call')
    .filter(({ inside }) => inside && covers(inside, offset) && inside.start > (body?.start ?? 0))
    .reverse();
}

/** The `owner.name` whose name is at an offset. A name on a later line is most likely that line's own. */
function accessAt({ nodes, text }: LuaTree, offset: number): Index | undefined {
  return nodes
    .filter((node) => node.kind === 'index')
    .find(({ operator, key, owner }) => {
      const isBeforeKey = owner.end < offset && offset < key.start && text[offset - 1] === operator;
      return operator !== '[' && (covers(key, offset) || isBeforeKey);
    });
}

function signatureOf(script: ScriptAtHand, { callee, inside }: Call, offset: number): Signature | undefined {
  const { name = '', declared, description } = script.memberNamedBy(callee) ?? {};
  if (!inside || !isDescribed(declared)) return undefined;
  const hasColon = callee.kind === 'index' && callee.operator === ':';
  // A colon passes the owner first. Where that is a slip, the parameter that it fills stays in view.
  const hidesSelf = hasColon && takesSelf(declared);
  const parameters = parametersOf(declared).slice(Number(hidesSelf));
  const position = inside.commas.filter((comma) => comma < offset).length + Number(hasColon && !hidesSelf);
  const last = parameters.length - 1;
  const active = position <= last ? position : parameters[last] === '...' ? last : undefined;
  return { start: inside.start, name, parameters, active, description };
}

function completeArgument(script: ScriptAtHand, from: number, names: Names): Completions | undefined {
  const [call] = callsAround(script.tree, from);
  if (!call || !script.tree.nodes.some(({ kind, start }) => kind === 'string' && start + 1 === from)) return undefined;
  const { name = '', parameters, active = -1 } = signatureOf(script, call, from) ?? {};
  const kind = parameterKind(name, parameters?.[active] ?? '');
  return kind && { from, options: suggestNames(names, kind) };
}

function completeMember(script: ScriptAtHand, offset: number): Completions | undefined {
  const access = accessAt(script.tree, offset);
  const members = access ? script.membersOf(access.owner) : [];
  if (!access || members.length === 0) return undefined;
  const isCallable = ({ declared }: Member): boolean =>
    declared !== undefined && (takesSelf(declared) || !isDescribed(declared));
  const options = members
    .filter((member) => member.key !== access.key && (access.operator === '.' || isCallable(member)))
    .map((member): Suggestion => ({
      label: member.name,
      type: member.declared ? 'function' : 'property',
      detail: member.declared ? detailOf(member) : member.typeName,
      info: member.description,
    }));
  return { from: Math.min(access.key.start, offset), options };
}

function explainVariable(script: ScriptAtHand, offset: number): Explanation | undefined {
  const name = script.tree.nodes.find((node) => node.kind === 'name' && node.end > node.start && covers(node, offset));
  const type = name?.kind === 'name' ? script.describe(name) : undefined;
  if (name?.kind !== 'name' || type === undefined) return undefined;
  const { declaration } = name.variable;
  return {
    span: spanOf(name),
    title: `${name.variable.name}: ${type}`,
    definition: declaration && script.locationOf(declaration),
  };
}

export const luaAssistant: Assistant = {
  complete({ path, text, offset }, names) {
    const line = text
      .slice(0, offset)
      .slice(-200)
      .replace(/^[^]*\n/, '');
    const required = IN_REQUIRE.exec(line)?.[1];
    if (required !== undefined) return { from: offset - required.length, options: suggestNames(names, 'script') };

    const script = new ScriptAtHand(SourceFile.ofText(path, text), names);
    const typed = IN_STRING.exec(line)?.[1];
    const named = typed === undefined ? undefined : completeArgument(script, offset - typed.length, names);
    return named ?? completeMember(script, offset);
  },

  explain({ path, text, offset }, names) {
    const file = SourceFile.ofText(path, text);
    const reference = bindScript(file, names.symbols.base).find(({ span }) => covers(span, offset));
    if (reference) return explainName(reference, names);
    const script = new ScriptAtHand(file, names);
    const access = accessAt(script.tree, offset);
    if (!access) return explainVariable(script, offset);
    const member = script.memberNamedBy(access);
    return (
      member && {
        span: spanOf(access.key),
        title: member.name + detailOf(member),
        body: [member.description, member.origin].filter(Boolean).join('\n'),
        definition: member.key && script.locationOf(member.key),
        inGame: member.module === undefined ? undefined : { kind: 'script', name: member.module, member: member.name },
      }
    );
  },

  /** That of the innermost call whose function is known. */
  signature({ path, text, offset }, names) {
    const script = new ScriptAtHand(SourceFile.ofText(path, text), names);
    return callsAround(script.tree, offset)
      .map((call) => signatureOf(script, call, offset))
      .find(Boolean);
  },
};
