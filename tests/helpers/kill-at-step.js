// Loaded before the command line: kills the process just before its nth change to the disk.
import fs from 'node:fs';

let steps = 0;
for (const name of ['mkdirSync', 'writeFileSync', 'renameSync', 'rmSync', 'rmdirSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    if (++steps === Number(process.env.KILL_AT_STEP)) process.kill(process.pid, 'SIGKILL');
    return real(...args);
  };
}
