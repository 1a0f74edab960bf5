import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fengari from 'fengari';
import index from '../../app/games/wargroove-1/base-index.json';

const STAND_IN = fs.readFileSync(path.join(import.meta.dirname, 'game.lua'), 'utf8');
const functions = Object.entries(index.lua.modules['wargroove/wargroove'].members).filter(([, declared]) => declared);
const API = `API = { ${functions.map(([name, { parameters }]) => `${name} = ${parameters.length}`).join(', ')} }`;

function inFengari(program) {
  const { lua, lauxlib, lualib, to_luastring } = fengari;
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  if (lauxlib.luaL_dostring(state, to_luastring(program))) throw new Error(lua.lua_tojsstring(state, -1));
  return lua.lua_tojsstring(state, -1);
}

/**
 * Runs one of our own scripts against the stand-in, as `script`, and gives the text that `test` returns.
 * It uses the reference Lua 5.3, which `.ci/run` installs, or where that is missing its port to JavaScript.
 */
export function runLua(source, test) {
  const program = `assert(_VERSION == "Lua 5.3")\n${API}\n${STAND_IN}\nlocal script = (function()\n${source}\nend)()\n${test}`;
  const { error, status, stdout, stderr } = spawnSync('lua5.3', ['-'], {
    input: `io.write((function()\n${program}\nend)())`,
    encoding: 'utf8',
  });
  if (error) return inFengari(program);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}
