import { expect, test } from 'vitest';
import { Interpreter } from '../../app/play/lua/interpreter.ts';
import { OutOfMemory } from '../../app/play/lua/values.ts';

const SCRIPT = `
  local count = 0
  function add(amount)
    for _ = 1, 1000 do pcall(error, string.rep("litter", 20) .. amount) end
    count = count + amount
    return tostring(math.tointeger(count))
  end
  function stop() count = 1000; os.execute("stop") end
  function ask(request)
    local wrapped = coroutine.wrap(function()
      return (string.gsub("<?>", "?", function() return os.execute(request) end))
    end)
    return select(2, pcall(function() error(wrapped() .. add(1), 0) end))
  end`;

test('memory is saved and restored inside a function that Lua has called, also after an exception', () => {
  const onRequest = ([request]) => {
    if (request === 'stop') throw new Error('stopped');
    const image = lua.save();
    const tried = lua.call('add', ['10']);
    lua.restore(image);
    expect(() => lua.call('stop', [])).toThrow('stopped');
    lua.restore(image);
    return [`${tried} ${lua.call('add', ['100'])}`];
  };
  const lua = new Interpreter({ onRequest, memoryLimit: 64 * 1024 * 1024, hashSeed: 1 });
  lua.run(SCRIPT);
  const fresh = lua.save();
  expect(lua.call('ask', ['try'])).toBe('<10 100>101');
  expect(lua.call('ask', ['try'])).toBe('<111 201>202');
  lua.restore(fresh);
  expect(lua.call('add', ['1'])).toBe('1');
});

test('copies of tables are deep, keep their order, and live through growth and collections', () => {
  const lua = new Interpreter({ onRequest: () => [], memoryLimit: 24 * 1024 * 1024, hashSeed: 1 });
  lua.run(`
    local copy = os.tmpname
    local function grown(depth)
      local made = {}
      for index = 1, math.random(0, depth * depth * 4) do
        local key = ({ #made + 1, "key" .. index, index + 0.5 })[math.random(3)]
        made[key] = math.random(12) == 1 and grown(depth - 1) or string.rep("x", math.random(0, 40) * index)
      end
      return made
    end
    local function listed(value)
      if type(value) ~= "table" then return value end
      local parts = {}
      for key, field in pairs(value) do parts[#parts + 1] = key .. "=" .. listed(field) end
      return "{" .. table.concat(parts, ",") .. "}"
    end
    local function spoil(value)
      for key, field in pairs(value) do value[key] = type(field) == "table" and spoil(field) or nil end
      for index = 1, 40 do value[index], value["new" .. index] = index, index end
      assert(value[40] == 40 and value.new1 == 1)
    end
    function check()
      for _ = 1, 60 do
        local original = grown(4)
        local expected, kept = listed(original), copy(original)
        spoil(copy(original))
        assert(listed(original) == expected)
        original = nil
        collectgarbage(math.random(2) == 1 and "step" or "collect")
        assert(listed(kept) == expected)
      end
      local before, list = collectgarbage() + collectgarbage("count"), { 1, 2, 3, { x = 1 } }
      for _ = 1, 300000 do copy(list) end
      return tostring(math.abs(collectgarbage() + collectgarbage("count") - before) < 8) .. copy(" copied ") .. copy(7)
    end`);
  expect(lua.call('check', [])).toBe('true copied 7');
});

function withScript(source) {
  const lua = new Interpreter({ onRequest: (request) => request, memoryLimit: 64 * 1024 * 1024, hashSeed: 1 });
  lua.run(source);
  return lua;
}

test.each([
  [
    '{ -1, 1 << 40, math.mininteger, 0.5, 1/0, 0/0, true, false, print }',
    [-1, 2 ** 40, -(2 ** 63), 0.5, Infinity, null, true, false, null],
  ],
  [
    '{ "", "é", "\\195\\169", "\\233", "a\\0b", ("long"):rep(20) }',
    ['', 'é', 'é', '\ufffd', 'a\0b', 'long'.repeat(20)],
  ],
  ['{ [1] = "a", [2] = "b", name = "c" }', ['a', 'b']],
  ['{ x = {}, [2] = 1, [true] = 1, run = print, unitClass = {} }', { x: [] }],
  ['{ [5] = 1 }', {}],
  [
    '{ { key = "a", value = 3.0 }, { key = "b", value = 3 }, { value = 3.0 } }',
    [{ key: 'a', value: '3.0' }, { key: 'b', value: '3' }, { value: 3 }],
  ],
  ['{ __proto__ = { x = 1 } }', JSON.parse('{ "__proto__": { "x": 1 } }')],
  ['(function() local t = { x = 1 } t.self = t return t end)()', { x: 1, self: null }],
])('the host reads %s', (source, expected) => {
  expect(withScript(`function give() return ${source} end`).call('give', [])).toEqual(expected);
});

test('a list with holes is as long as Lua says', () => {
  const lua = withScript(`function give()
    local list = math.random(2) == 1 and {} or { 1, 2, nil, 4, nil, 6 }
    for _ = 1, math.random(40) do list[math.random(20)] = math.random(4) > 1 and math.random(9) or nil end
    local items = {}
    for index = 1, #list do items[index] = list[index] or 0 end
    return { list = #list > 0 and list or {}, items = items }
  end`);
  for (let round = 0; round < 500; round++) {
    const { list, items } = lua.call('give', []);
    expect(list.map((item) => item ?? 0)).toEqual(items);
  }
});

test('values go into Lua with their types', () => {
  const lua = withScript(`function show(...)
    local values = table.pack(os.execute(...))
    for index = 1, values.n do values[index] = tostring(values[index]) end
    return table.concat(values, " ")
  end`);
  const long = 'é'.repeat(100);
  expect(lua.call('show', [3, -(2 ** 40), 0.25, null, true, false, 'aé😀', long])).toBe(
    `3 -1099511627776 0.25 nil true false aé😀 ${long}`,
  );
});

test('a small table that stands for a vast one is out of memory', () => {
  const lua = withScript(`function give()
    local shared = 1
    for _ = 1, 8 do local wide = {} for index = 1, 100 do wide[index] = shared end shared = wide end
    return shared
  end`);
  expect(() => lua.call('give', [])).toThrow(OutOfMemory);
});
