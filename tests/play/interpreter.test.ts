import { expect, test } from 'vitest';
import { Interpreter } from '../../app/play/lua/interpreter.ts';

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
      return (string.gsub("<?>", "?", function() os.execute(request); return debug.getregistry().reply end))
    end)
    return select(2, pcall(function() error(wrapped() .. add(1), 0) end))
  end`;

test('memory is saved and restored inside a function that Lua has called, also after an exception', () => {
  const onRequest = (request) => {
    if (request === 'stop') throw new Error('stopped');
    const image = lua.save();
    const tried = lua.call('add', '10');
    lua.restore(image);
    expect(() => lua.call('stop', '')).toThrow('stopped');
    lua.restore(image);
    return `${tried} ${lua.call('add', '100')}`;
  };
  const lua = new Interpreter({ onRequest, memoryLimit: 64 * 1024 * 1024, hashSeed: 1 });
  lua.run(SCRIPT);
  const fresh = lua.save();
  expect(lua.call('ask', 'try')).toBe('<10 100>101');
  expect(lua.call('ask', 'try')).toBe('<111 201>202');
  lua.restore(fresh);
  expect(lua.call('add', '1')).toBe('1');
});

test('copies of tables are deep, keep their order, and live through growth and collections', () => {
  const lua = new Interpreter({ onRequest: () => '', memoryLimit: 24 * 1024 * 1024, hashSeed: 1 });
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
  expect(lua.call('check', '')).toBe('true copied 7');
});
