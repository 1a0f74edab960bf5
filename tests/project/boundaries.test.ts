import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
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
  ['renderer/a.js', "import { countOf } from '../app/pure/wording.ts';", 0],
  ['app/pure/a.js', "import 'node:path';", 1],
  ['app/pure/a.js', "import '../support/files.ts';", 1],
  ['app/pure/a.js', 'Buffer.from(text);', 1],
  ['renderer/a.js', 'document.body.innerHTML = name;', 1],
])('in %s, %s is %i breaches of the import boundaries', async (file, code, count) => {
  expect(await breaches(file, code)).toBe(count);
});

it('refuses a circle, even one of types', async () => {
  const untyped = new ESLint({ cwd: PROJECT, overrideConfig: tseslint.configs.disableTypeChecked });
  const code = "export type { Mod } from './mod.ts';\nexport type { Game } from '../games/game.ts';";
  const [{ messages }] = await untyped.lintText(code, { filePath: 'app/mod/manifest.ts' });
  expect(messages).toMatchObject([{ line: 1, message: 'This closes a circle: mod.ts → manifest.ts.' }]);
});
