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
