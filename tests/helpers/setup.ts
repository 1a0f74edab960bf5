import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { afterAll } from 'vitest';

fc.configureGlobal({ seed: 607050 });

// Every test file gets a machine of its own, so that none finds a real game or real settings.
const sandbox = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'groovebench-test-')));
process.env.GROOVEBENCH_TEST_SANDBOX = sandbox;
process.env.GROOVEBENCH_HOME = path.join(sandbox, 'groovebench-home');
// Each command would take a tenth of a second to read them.
delete process.env.NODE_EXTRA_CA_CERTS;

afterAll(() => fs.rmSync(sandbox, { recursive: true, force: true }));
