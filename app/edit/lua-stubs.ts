import { isLuaName } from '../formats/lua/literal.ts';
import { ANY_KEY, INSTANCE, type TypeName } from '../games/script-guide.ts';
import type { BaseGame } from '../mod/base/base-game.ts';
import { type GameTypes, gameTypesOf } from '../mod/lua-types/game-types.ts';
import { allowsNil } from '../mod/lua-types/needs.ts';
import type { GameFunction, GameMember, GameParameter, GameTable } from '../mod/lua-types/type.ts';
import { fileName } from '../pure/mod-paths.ts';
import { pascalCase } from '../pure/wording.ts';

// The game's scripts as the Lua language server reads them: names, types and our descriptions, and no code.

const LUA_TYPES = ['any', 'nil', 'boolean', 'number', 'string', 'table', 'function'];
const TYPES_OF_NEEDS: Record<string, string | undefined> = {
  comparable: 'number',
  text: 'string|number',
  length: 'any',
};

/** Without the mark for nil. With it, the server asks for a test at every use, though few of them need one. */
function annotationOf(type: TypeName): string {
  const classOf = (name: string): string => `Wargroove.${pascalCase(name.replace('wargroove/', ''))}`;
  return type
    .replace('?', '')
    .replace(/^[\w/]+/, (name) => (name === 'value' ? 'any' : LUA_TYPES.includes(name) ? name : classOf(name)));
}

/** Where the guide gives no type, what the function does with the parameter may. */
function parameterOf({ name, type, needs }: GameParameter, separator: string): string {
  const [need = 'any'] = needs;
  const inferred = need.startsWith('.') ? 'table' : (TYPES_OF_NEEDS[need] ?? need);
  const mark = needs.every(allowsNil) && name !== '...' ? '?' : '';
  return `${name}${mark}${separator}${annotationOf(type ?? inferred)}`;
}

function functionTypeOf({ parameters, results }: GameFunction, owner = 'any'): string {
  const list = parameters.map((parameter) =>
    parameter.name === 'self' ? `self: ${owner}` : parameterOf(parameter, ': '),
  );
  return `fun(${list.join(', ')})${results ? `: ${results.map(annotationOf).join(', ')}` : ''}`;
}

function fieldOf({ name, type, typeName = 'any', description = '' }: GameMember, owner: string): string {
  const [value] = type();
  const held =
    value?.kind === 'gameFunction' && value.isMethod ? `(${functionTypeOf(value, owner)})` : annotationOf(typeName);
  return `---@field ${name === ANY_KEY ? '[string]' : name} ${held} ${description}`.trimEnd();
}

function declarationOf(
  table: GameTable,
  local: string,
  { name, description }: GameMember,
  declared: GameFunction,
): string[] {
  const parameters = declared.parameters.slice(Number(declared.isMethod));
  const results = (declared.results ?? ['any']).filter((type) => type !== 'nil');
  return [
    ...(description === undefined ? [] : [`---${description}`]),
    ...parameters.map((parameter) => `---@param ${parameterOf(parameter, ' ')}`),
    ...results.map((type) => `---@return ${annotationOf(type === INSTANCE ? table.name : type)}`),
    `function ${local}${declared.isMethod ? ':' : '.'}${name}(${parameters.map((it) => it.name).join(', ')}) end`,
    '',
  ];
}

function stubOf(table: GameTable): string[] {
  const [local, type] = [pascalCase(fileName(table.name)), annotationOf(table.name)];
  const members = [...table.members.values()]
    .filter(({ name }) => isLuaName(name))
    .map((member) => ({ member, value: member.type()[0] }));
  return [
    `---@class ${type}${table.parent ? ` : ${annotationOf(table.parent.name)}` : ''}`,
    ...members.flatMap(({ member, value }) => (value?.kind === 'gameFunction' ? [] : fieldOf(member, type))),
    // A mod adds functions of its own to its verbs.
    ...(table.members.has('new') ? ['---@field [string] any'] : []),
    `local ${local} = {}`,
    '',
    ...members.flatMap(({ member, value }) =>
      value?.kind === 'gameFunction' ? declarationOf(table, local, member, value) : [],
    ),
    `return ${local}`,
  ];
}

function definitionsOf(game: GameTypes): string[] {
  const { tables, meanings, callbacks } = game.guide;
  return [...Object.keys({ ...meanings, ...callbacks, ...tables })].flatMap((name) => {
    const [[value], type] = [game.named(name), annotationOf(name)];
    if (value?.kind === 'gameFunction') return [`---@alias ${type} ${functionTypeOf(value)}`, ''];
    if (value?.kind === 'gameTable')
      return value.origin === 'data'
        ? [`---@class ${type}`, ...Array.from(value.members.values(), (member) => fieldOf(member, type)), '']
        : [];
    const { is = 'any', values } = meanings[name] ?? {};
    return [
      `---@alias ${type} ${is === 'string' && values ? values.map((word) => JSON.stringify(word)).join('|') : is}`,
      '',
    ];
  });
}

/** By their path in the folder of stubs. */
export function luaStubsOf(base: BaseGame): [string, string][] {
  const game = gameTypesOf(base);
  const file = (name: string, lines: string[]): [string, string] => [
    `${name}.lua`,
    ['---@meta', '', ...lines, ''].join('\n'),
  ];
  const modules = Object.keys(base.index.lua.modules).flatMap((name) => game.module(name) ?? []);
  const definitions = definitionsOf(game);
  return [
    ...modules.map((table) => file(table.name, stubOf(table))),
    ...(definitions.length > 0 ? [file('types', definitions)] : []),
  ];
}
