import { onTestFinished } from 'vitest';
import { Workbench } from '../../app/workbench/workbench.ts';
import { PROCEDURES } from '../../main/api/contract.ts';
import { emptyHost } from './mods.ts';

/** Opens a mod in this process, and gives the function that calls the API on it. */
export function opened(folder, environment = { host: emptyHost() }) {
  const workbench = new Workbench(environment);
  onTestFinished(() => workbench.closeAll());
  const { key } = workbench.open(folder);
  return async (name, input) => PROCEDURES[name].run(workbench, { mod: key, ...input });
}

/** "|" marks the cursor. */
export const cursor = (file, marked) => ({
  path: `assets_src/${file}`,
  text: marked.replace('|', ''),
  offset: marked.indexOf('|'),
});

export function editing(folder) {
  const api = opened(folder);
  return { api, apply: (request) => api('apply', { request }) };
}

export const upload = (name, bytes) => ({ name, bytes: Buffer.from(bytes).toString('base64') });
