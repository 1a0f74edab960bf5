import { type GameFunction, type GameMember, type GameTable, NUMBER, type Type } from './type.ts';

/** What Lua 5.3 has, by signature: what a function takes, and after `>` what it gives, if that is known. */
type Library = Record<string, string>;

const MATH: Library = {
  'number > number': 'abs acos asin ceil cos deg exp floor rad sin sqrt tan',
  'number, number? > number': 'atan log',
  'number, number > number': 'fmod',
  'number, number?, number? > number': 'max min',
  'number?, number? > number': 'random',
  'number > number, number': 'modf',
  'number, number > boolean': 'ult',
  'number > nil': 'randomseed',
  'any > number?': 'tointeger',
  'any > string?': 'type',
};

const STRINGS: Library = {
  'string > string': 'lower upper reverse',
  'string > number': 'len',
  'string, number > string': 'rep sub',
  'string, string > number?, number?, any': 'find',
  'string, string, any > string, number': 'gsub',
  'string, string': 'match gmatch',
  'string, any > string': 'format',
  'any > string': 'char dump pack',
  string: 'byte packsize unpack',
};

const TABLES: Library = {
  'table, value > nil': 'insert',
  'table > nil': 'sort',
  'table > string': 'concat',
  table: 'remove unpack move',
  any: 'pack',
};

const GLOBALS: Library = {
  table: 'ipairs pairs next setmetatable rawget rawset',
  'any > number?': 'tonumber',
  'any > string': 'tostring',
  'any > luaType': 'type',
  any: 'assert error getmetatable load pcall print rawequal rawlen require select xpcall',
};

export const LUA_MEANINGS = {
  luaType: { is: 'string', values: ['nil', 'boolean', 'number', 'string', 'table', 'function', 'userdata', 'thread'] },
} as const;

function membersOf(library: Library, constants: Record<string, Type> = {}): Map<string, GameMember> {
  const functions = Object.entries(library).flatMap(([signature, names]) => {
    const [takes = '', gives] = signature.split(' > ');
    const declared: Omit<GameFunction, 'name'> = {
      kind: 'gameFunction',
      parameters: takes.split(', ').map((type) => ({ name: '', needs: type === 'any' ? [] : [type] })),
      isMethod: false,
      isOfLibrary: true,
      results: gives?.split(', '),
    };
    return names.split(' ').map((name): [string, Type] => [name, [{ ...declared, name }]]);
  });
  return new Map(
    [...functions, ...Object.entries(constants)].map(([name, type]) => [name, { name, type: () => type }]),
  );
}

function libraryOf(name: string, library: Library, constants?: Record<string, Type>): GameTable {
  return { kind: 'gameTable', name, origin: 'library', members: membersOf(library, constants), isWhole: true };
}

export const STRING_LIBRARY = libraryOf('string', STRINGS);

export const STANDARD_GLOBALS = membersOf(GLOBALS, {
  math: [libraryOf('math', MATH, { pi: NUMBER, huge: NUMBER, maxinteger: NUMBER, mininteger: NUMBER })],
  table: [libraryOf('table', TABLES)],
  string: [STRING_LIBRARY],
});
