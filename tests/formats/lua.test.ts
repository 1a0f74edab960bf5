import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLua } from '../../app/formats/lua/read.ts';
import { Interpreter } from '../../app/play/lua/interpreter.ts';

const lua = new Interpreter({ onRequest: () => [], memoryLimit: 2 ** 26, hashSeed: 1 });
lua.run('function loads(text) return tostring(load(text) ~= nil) end');
function agreesWithLua(text) {
  expect(readLua(text).error === undefined, text).toBe(lua.call('loads', [text]) === 'true');
}

const VALID =
  `local a , b = 1 , { x = 2 ; [ 3 ] = "c" , f ( ... ) , } function M . n : o ( p , ... ) return - p ^ 2 .. ... end
for i = 1 , # a , 2 do if a then goto next elseif not b then break else a . b [ i ] : c "d" { } end :: next :: end
for k , v in pairs ( b ) do local function g ( ) return ; end end while a < b or nil do ( a ) . b , c = true , a // 2 end
repeat local z = function ( ) end until z do goto last local y :: last :: end return a`.split(/\s+/);

it('takes as valid just what Lua does, of a script with words left out, added or changed', () => {
  agreesWithLua(VALID.join(' '));
  const edit = fc.tuple(fc.nat(VALID.length), fc.nat(2), fc.array(fc.constantFrom(...VALID), { maxLength: 1 }));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) =>
      agreesWithLua(edits.reduce((words, [at, cut, added]) => words.toSpliced(at, cut, ...added), VALID).join(' ')),
    ),
    { numRuns: 4000 },
  );
});

it('takes as valid just what Lua does, of numbers, texts and comments', () => {
  const pieces = '0 1 25 9 . e E + - x 0x f p " \' \\ z u { } [ ] = -- \n \r n ; é \u00a0'.split(' ').concat(' ');
  const start = fc.constantFrom('', '"', '"\\', '"\\u{', '[[', '[=[', '0', '0x', '1 --[');
  fc.assert(
    fc.property(start, fc.array(fc.constantFrom(...pieces), { maxLength: 5 }), fc.boolean(), (first, rest, closes) =>
      agreesWithLua(`a = ${first}${rest.join('')}${closes ? '"' : ''}`),
    ),
    { numRuns: 6000 },
  );
});

it.each([
  ['1 + 2 * 3 .. 4 .. 5', '((1 + (2 * 3)) .. (4 .. 5))'],
  ['not 1 == 2 or 3 and -4 ^ 5 ^ 6', '(((not 1) == 2) or (3 and (- (4 ^ (5 ^ 6)))))'],
  ['1 | 2 ~ 3 & 4 << 5 - 6 - 7', '(1 | (2 ~ (3 & (4 << ((5 - 6) - 7)))))'],
  ['0x1.8p1 < .5e1', '(3 < 5)'],
])('groups %s as Lua does', (text, grouped) => {
  const show = ({ operator, left, right, operand, value }) =>
    operand ? `(${operator} ${show(operand)})` : left ? `(${show(left)} ${operator} ${show(right)})` : value;
  expect(show(readLua(`return ${text}`).exported)).toBe(grouped);
});

it('ties each name to the variable that Lua would', () => {
  const { nodes, globals } = readLua('local a = a; do local a = a end; a = 1; local function f() return f end');
  const declaredAt = nodes.filter(({ kind }) => kind === 'name').map(({ variable }) => variable.declaration?.start);
  expect(declaredAt).toEqual([6, undefined, 22, 6, 6, 55, 55]);
  expect([...globals.keys()]).toEqual(['a']);
});

it.each([
  ['if a = 1 then end', 5, /"then" was expected before "="/, /==/],
  ['x = "C:\\games"', 4, /backslash/, /\\\\/],
  ['function f()\n  if a then\n    g()\nend\nreturn f', 45, /"end" was expected/, /"if" in line 2/],
  ['if a then\nelse if b then\nend', 28, /"end" was expected/, /Line 2.*"elseif"/],
  ['while a do continue end', 11, /no "continue"/, /goto/],
  ['local größe', 8, /"ö"/, /a to z/],
  ['f() end', 4, /"end" does not belong/, /too many/],
  ['x = "abc\ny = 1', 4, /no closing quote/, /this line/],
])('says where and why %j is not Lua', (text, offset, message, hint) =>
  expect(readLua(text).error).toMatchObject({
    offset,
    message: expect.stringMatching(message),
    hint: expect.stringMatching(hint),
  }),
);
