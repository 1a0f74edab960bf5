import type { LuaFunction, MemberUse } from '../../formats/lua/outline.ts';
import { moduleOf, scriptOf } from '../../mod/scripts.ts';
import { SourceFile } from '../../mod/source-file.ts';
import { bindScript, parameterKind } from '../../mod/symbols/bind-script.ts';
import { locationOf } from '../location.ts';
import type { Names } from '../names.ts';
import { type Assistant, type Explanation, type Suggestion, covers, explainName, suggestNames } from './assistant.ts';

// A script that is being typed seldom parses, so completion goes by the text before the cursor.
const IN_REQUIRE = /\brequire\s*\(?\s*["']([\w./-]*)$/;
const IN_ARGUMENT = /(\w+)\.(\w+)\(((?:[^(){}]|\([^()]*\)|\{[^{}]*\})*?)["']([\w./-]*)$/;
const AFTER_DOT = /(\w+)[.:](\w*)$/;

function moduleNamed(variable: string, text: string): string | undefined {
  return Array.from(text.matchAll(/(\w+)\s*=\s*require\s*\(?\s*["']([^"']+)/g)).find(
    ([, name]) => name === variable,
  )?.[2];
}

function ownScript(module: string, { symbols }: Names): SourceFile | undefined {
  return symbols.definitionOf('script', module)?.file;
}

function membersOf(module: string, names: Names): Map<string, LuaFunction | null> {
  const file = ownScript(module, names);
  const outline = file && scriptOf(file).value;
  return new Map(Object.entries((outline ? moduleOf(outline) : names.symbols.base.luaModule(module))?.members ?? {}));
}

function signatureOf(declared: LuaFunction | null | undefined): string {
  return declared ? `(${declared.parameters.join(', ')})` : '';
}

function explainMember(
  { module, name = '', span, isExport }: MemberUse,
  file: SourceFile,
  names: Names,
): Explanation | undefined {
  const home = isExport ? file : module && ownScript(module, names);
  const declaration =
    home && scriptOf(home).value?.members.find((use) => use.isExport && use.isWrite && use.name === name);
  if (declaration)
    return {
      span,
      title: name + signatureOf(declaration.declares),
      body: `In ${home.path}`,
      definition: locationOf({ file: home, span: declaration.span }),
    };
  const declared = module && membersOf(module, names).get(name);
  return declared ? { span, title: name + signatureOf(declared), body: `From the game's ${module}` } : undefined;
}

export const luaAssistant: Assistant = {
  complete({ text, offset }, names) {
    const line = text
      .slice(0, offset)
      .slice(-200)
      .replace(/^[^]*\n/, '');
    const required = IN_REQUIRE.exec(line)?.[1];
    if (required !== undefined) return { from: offset - required.length, options: suggestNames(names, 'script') };

    const [, owner = '', callee = '', earlier = '', typed = ''] = IN_ARGUMENT.exec(line) ?? [];
    const position = earlier.replace(/\([^()]*\)|\{[^{}]*\}/g, '').split(',').length - 1;
    const parameter = membersOf(moduleNamed(owner, text) ?? '', names).get(callee)?.parameters[position];
    const kind = parameter && parameterKind(callee, parameter);
    if (kind) return { from: offset - typed.length, options: suggestNames(names, kind) };

    const [, variable = '', start = ''] = AFTER_DOT.exec(line) ?? [];
    const module = moduleNamed(variable, text);
    if (module === undefined) return undefined;
    const options = Array.from(membersOf(module, names), ([label, declared]): Suggestion => ({
      label,
      type: declared ? 'function' : 'property',
      detail: signatureOf(declared),
    }));
    return { from: offset - start.length, options };
  },

  explain({ path, text, offset }, names) {
    const file = SourceFile.ofText(path, text);
    const reference = bindScript(file, names.symbols.base).find(({ span }) => covers(span, offset));
    if (reference) return explainName(reference, names);
    const use = scriptOf(file).value?.members.find(({ span }) => covers(span, offset));
    return use && explainMember(use, file, names);
  },
};
