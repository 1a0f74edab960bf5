import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { BIN, isolatedEnv } from './cli.ts';
import { tempFolder } from './files.ts';

/** Runs `groovebench ui` until the test ends. Give `home` again to restart on the same machine. */
export async function startServer(args = [], { home = tempFolder(), command = [BIN, 'ui'], env = {} } = {}) {
  const child = spawn(process.execPath, [...command, '--no-open', ...args], {
    env: isolatedEnv({ GROOVEBENCH_HOME: home, ...env }),
  });
  const exited = once(child, 'exit');
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  const stop = (signal = 'SIGTERM') => (child.kill(signal), exited);
  onTestFinished(async () => void (await stop()));
  const [line] = await Promise.race([once(child.stdout, 'data'), exited.then(() => Promise.reject(new Error(stderr)))]);
  const url = new URL(String(line).trim());
  const token = url.searchParams.get('token');

  const send = (name, input) =>
    fetch(`${url.origin}/api/${name}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(input),
    });
  const call = async (name, input = {}) => {
    const response = await send(name, input);
    if (!response.ok) throw new Error(Object.values((await response.json()).error).join(' '));
    return response.headers.get('Content-Type') === 'application/json'
      ? response.json()
      : Buffer.from(await response.arrayBuffer());
  };
  /** Gives `call` for one mod. */
  const open = async (folder) => {
    const { key } = await call('open', { folder });
    return (name, input) => call(name, { mod: key, ...input });
  };
  return { url, token, home, send, call, open, stop, stderr: () => stderr };
}
