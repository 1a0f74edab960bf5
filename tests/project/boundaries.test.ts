import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { PROJECT } from '../helpers/files.ts';

const eslint = new ESLint({ cwd: PROJECT });

async function breaches(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId?.includes('no-restricted')).length;
}

it.each([
  ['app/formats/a.js', "import '../games/games.ts';", 1],
  ['app/formats/a.js', "import 'node:fs';", 1],
  ['app/pack/x/a.js', "import '../../check/a.ts';", 1],
  ['app/mod/a.js', "await import('../cli/main.ts');", 1],
  ['app/install/a.js', "import 'electron';", 1],
  ['app/install/a.js', "import '../pack/build.ts';", 0],
  ['app/workbench/a.js', "import 'hono';", 1],
  ['renderer/a.js', "import { Mod } from '../app/mod/mod.ts';", 1],
  ['renderer/a.js', 'document.body.innerHTML = name;', 1],
])('in %s, %s is %i breaches of the import boundaries', async (file, code, count) => {
  expect(await breaches(file, code)).toBe(count);
});
