import type { LuaFunction } from '../../formats/lua/outline.ts';
import { type Call, callsAround } from '../../formats/lua/sketch.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { bindScript, parameterKind } from '../../mod/symbols/bind-script.ts';
import type { Names } from '../names.ts';
import {
  type Assistant,
  type Completions,
  type Signature,
  type Suggestion,
  covers,
  explainName,
  suggestNames,
} from './assistant.ts';
import { Inference, sketchOf } from './inference.ts';
import type { Member } from './shape.ts';

const IN_REQUIRE = /\brequire\s*\(?\s*["']([\w./-]*)$/;
const IN_STRING = /["']([\w./-]*)$/;

function detailOf({ declared, typeName }: Member): string {
  if (declared) return `(${declared.parameters.join(', ')})`;
  return typeName ? `: ${typeName}` : '';
}

function takesSelf({ isMethod, parameters }: LuaFunction): boolean {
  return isMethod || parameters[0] === 'self';
}

function signatureOf(call: Call, offset: number, member: Member | undefined): Signature | undefined {
  if (!member?.declared) return undefined;
  const { name, declared, description } = member;
  const hasColon = call.callee.kind === 'access' && call.callee.hasColon;
  const all = declared.isMethod ? ['self', ...declared.parameters] : declared.parameters;
  // A colon passes the owner first. Where that is a slip, the parameter that it fills stays in view.
  const hidesSelf = hasColon && takesSelf(declared);
  const parameters = hidesSelf ? all.slice(1) : all;
  const position = call.commas.filter((comma) => comma < offset).length + Number(hasColon && !hidesSelf);
  const last = parameters.length - 1;
  const active = position <= last ? position : parameters[last] === '...' ? last : undefined;
  return { start: call.start, name, parameters, active, description };
}

/** That of the innermost call whose function is known. */
function signatureAt(file: SourceFile, offset: number, names: Names): Signature | undefined {
  const inference = new Inference(names);
  return callsAround(sketchOf(file), offset)
    .map((call) => signatureOf(call, offset, inference.memberOf(call.callee, file)))
    .find(Boolean);
}

function completeArgument(file: SourceFile, from: number, names: Names): Completions | undefined {
  const sketch = sketchOf(file);
  const [call] = callsAround(sketch, from);
  if (!call || !sketch.strings.some(({ start }) => start + 1 === from)) return undefined;
  const {
    name = '',
    parameters,
    active = -1,
  } = signatureOf(call, from, new Inference(names).memberOf(call.callee, file)) ?? {};
  const kind = parameterKind(name, parameters?.[active] ?? '');
  return kind && { from, options: suggestNames(names, kind) };
}

function completeMember(file: SourceFile, offset: number, names: Names): Completions | undefined {
  const access = sketchOf(file).accesses.find(({ span }) => covers(span, offset));
  const shape = access && new Inference(names).shapeOf(access.owner, file);
  if (!shape) return undefined;
  const isBeingTyped = ({ name, definition }: Member): boolean => {
    const place = name === access.name ? definition?.() : undefined;
    return place?.path === file.path && place.span?.start === access.span.start;
  };
  const options = [...shape.members.values()]
    .filter((member) => !isBeingTyped(member) && (!access.hasColon || (member.declared && takesSelf(member.declared))))
    .map((member): Suggestion => ({
      label: member.name,
      type: member.declared ? 'function' : 'property',
      detail: member.declared ? detailOf(member) : member.typeName,
      info: member.description,
    }));
  return { from: access.span.start, options };
}

export const luaAssistant: Assistant = {
  complete({ path, text, offset }, names) {
    const line = text
      .slice(0, offset)
      .slice(-200)
      .replace(/^[^]*\n/, '');
    const required = IN_REQUIRE.exec(line)?.[1];
    if (required !== undefined) return { from: offset - required.length, options: suggestNames(names, 'script') };

    const file = SourceFile.ofText(path, text);
    const typed = IN_STRING.exec(line)?.[1];
    const named = typed === undefined ? undefined : completeArgument(file, offset - typed.length, names);
    return named ?? completeMember(file, offset, names);
  },

  explain({ path, text, offset }, names) {
    const file = SourceFile.ofText(path, text);
    const reference = bindScript(file, names.symbols.base).find(({ span }) => covers(span, offset));
    if (reference) return explainName(reference, names);
    const access = sketchOf(file).accesses.find(({ span }) => covers(span, offset));
    const member = access && new Inference(names).memberOf(access, file);
    return (
      member && {
        span: access.span,
        title: member.name + detailOf(member),
        body: [member.description, member.origin].filter(Boolean).join('\n'),
        definition: member.definition?.(),
        inGame: member.module === undefined ? undefined : { kind: 'script', name: member.module, member: member.name },
      }
    );
  },

  signature: ({ path, text, offset }, names) => signatureAt(SourceFile.ofText(path, text), offset, names),
};
