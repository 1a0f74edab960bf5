#!/usr/bin/env node
import { loadCommandLine } from './load.js';

// The desktop app runs us with this set. An editor that we open may be an Electron app too.
delete process.env.ELECTRON_RUN_AS_NODE;
process.exitCode = await loadCommandLine().main(process.argv.slice(2));
