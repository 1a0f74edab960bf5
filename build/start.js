// `npm start`: opens the desktop app, or the same app in a browser where Electron cannot be had.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.resolve(fileURLToPath(import.meta.url), '../..');
const args = process.argv.slice(2);
/** An app that fails sooner than this never opened. */
const STARTUP_MS = 10_000;

// npm runs scripts in the project, but a path is meant from where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');

/** Asking for its path downloads it the first time, with its progress and its errors on our terminal. */
function findElectron() {
  try {
    return createRequire(import.meta.url)('electron');
  } catch {
    return undefined;
  }
}

/** Gives the reason if it did not start. */
function runDesktopApp() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'there is no display';
  console.error('Starting the desktop app. The first time, this downloads Electron.');
  const electron = findElectron();
  if (!electron) return "Electron's runtime could not be downloaded";
  const started = Date.now();
  // VS Code's terminal sets this variable, which would make Electron a plain Node.
  const { status, signal } = spawnSync(electron, [root, ...args], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  if (status !== 0 && signal !== 'SIGINT' && Date.now() - started < STARTUP_MS)
    return 'Electron does not run on this machine';
  process.exitCode = status ?? 1;
  return undefined;
}

const reason = runDesktopApp();
if (reason) {
  console.error(`The desktop app cannot start: ${reason}. Opening the same app in your browser instead.`);
  const { main } = (await import('../bin/load.js')).loadCommandLine();
  process.exitCode = await main(['ui', ...args]);
}
