import fs from 'node:fs';
import path from 'node:path';
import { RUNTIME_FILE } from '../app/mod/triggers/script.ts';
import { INTERPRETER_FILE, SANDBOX_FOLDER } from '../app/play/lua/files.ts';

const SOURCES = 'app/play';

/** Puts the interpreter, our own Lua and the arenas beside the bundle, where the sandbox and the trigger compiler read them. */
export function copySandboxFiles(): void {
  const scripts = fs
    .readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(lua|yaml)$/.test(name));
  for (const name of scripts) fs.cpSync(path.join(SOURCES, name), path.join(SANDBOX_FOLDER, name));
  fs.cpSync('app/mod/triggers/runtime.lua', RUNTIME_FILE);
  fs.cpSync('node_modules/lua-wasm-bindings/dist/glue/glue-lua-5.3.6.wasm', INTERPRETER_FILE);
}
