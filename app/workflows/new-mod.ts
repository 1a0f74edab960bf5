import fs from 'node:fs';
import path from 'node:path';
import { editorSupportFiles } from '../edit/editor-support.ts';
import { planRename } from '../edit/rename/rename.ts';
import { applyEdits } from '../edit/text-edits.ts';
import { editYaml } from '../edit/yaml/edit.ts';
import type { Game } from '../games/game.ts';
import { loadBaseGame } from '../mod/base/load.ts';
import { gameWithoutMod } from '../mod/choose-game.ts';
import type { Environment } from '../mod/environment.ts';
import { isModFolder } from '../mod/find-mods.ts';
import { DEFAULT_OUTPUT, MANIFEST, ModFolder, SETTINGS } from '../mod/mod-folder.ts';
import { openMod } from '../mod/open-mod.ts';
import { isLitter } from '../mod/scan.ts';
import { MAIN_LANGUAGE } from '../mod/strings.ts';
import { SOURCES } from '../pure/mod-paths.ts';
import { listOf, pascalCase, quote } from '../pure/wording.ts';
import { isFile, namesIn, writeAtomically } from '../support/files.ts';
import { unsafeNameReason } from '../support/paths.ts';
import { PRODUCT_ROOT } from '../support/product.ts';
import { UsageError } from '../support/user-error.ts';
import { runChecks } from './run-checks.ts';

export const BLANK = 'blank';
const SAMPLES = path.join(PRODUCT_ROOT, 'sample-mods');

/** The folder of each sample, by its name. */
export function samples(): Map<string, string> {
  return new Map(
    namesIn(SAMPLES)
      .map((name) => [name, path.join(SAMPLES, name)] as const)
      .filter(([, folder]) => isModFolder(folder)),
  );
}

interface Start {
  game: Game;
  files: Map<string, string | Uint8Array>;
}

function blank(id: string, environment: Environment): Start {
  const files = new Map([
    [
      MANIFEST,
      `id: ${id} # Names the mod for good: maps and other players know it by this.\nname: ""\nauthor: ""\ndescription: ""\n`,
    ],
    [`${SOURCES}/config/strings/${MAIN_LANGUAGE}.yaml`, `${MAIN_LANGUAGE}:\n`],
  ]);
  return { game: gameWithoutMod(environment), files };
}

/** With the new id, so that two copies can be installed side by side. */
async function copyOfSample(name: string, id: string, environment: Environment): Promise<Start> {
  const folder = samples().get(name);
  if (folder === undefined)
    throw new UsageError(
      `There is no template ${quote(name)}.`,
      `Choose ${listOf([BLANK, ...samples().keys()], { last: 'or' })}.`,
    );
  const sample = openMod(new ModFolder(folder), { host: environment.host });
  const { game } = sample;
  if (environment.game && environment.game !== game.id)
    throw new UsageError(`The sample ${quote(name)} is for ${game.title}.`, 'Choose another, or leave out --game.');
  const renamed = planRename((await runChecks(sample, { host: environment.host })).context, 'mod', sample.id, id);
  return {
    game,
    files: new Map(
      sample
        .filesAndTests()
        .map((file) => [file.path, renamed.files.find((change) => change.path === file.path)?.after ?? file.bytes()]),
    ),
  };
}

/** With a note if the name does not make it plain. */
async function idFor(name: string): Promise<{ id: string; note?: string }> {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '');
  const isLatin = /^[ -~]*$/.test(plain);
  const id = pascalCase(isLatin ? plain : (await import('any-ascii')).default(name)) || 'MyMod';
  if (isLatin && id.toLowerCase() === plain.replace(/[^a-z\d]/gi, '').toLowerCase()) return { id };
  return {
    id,
    note: `An id is Latin letters and digits, and starts with a letter, so that of ${quote(name)} is ${id}.`,
  };
}

/** Starts a mod in a new or empty folder. Its name and id follow from the folder's name. */
export async function createMod(
  folder: string,
  template: string,
  environment: Environment,
): Promise<{ id: string; game: Game; note?: string }> {
  const name = path.basename(folder);
  const reason = unsafeNameReason(name);
  if (reason !== undefined)
    throw new UsageError(`${folder} cannot be a folder on Windows: ${reason}.`, 'Choose another name.');
  if (isFile(folder) || !namesIn(folder).every((found) => isLitter(found)))
    throw new UsageError(`${folder} is not empty.`, 'Name a new folder, so that nothing is overwritten.');

  const { id, note } = await idFor(name);
  const { game, files } = template === BLANK ? blank(id, environment) : await copyOfSample(template, id, environment);
  const manifest = Buffer.from(files.get(MANIFEST) ?? '').toString();
  files.set(MANIFEST, applyEdits(manifest, editYaml(manifest, { type: 'set', path: ['name'], value: name })));
  if (!files.has(SETTINGS)) files.set(SETTINGS, `version: 1\ngame: ${game.id}\n`);
  files.set('.gitignore', `/${DEFAULT_OUTPUT}/\n`);

  const existed = fs.existsSync(folder);
  try {
    for (const [file, content] of [...editorSupportFiles(await loadBaseGame(game, environment)), ...files]) {
      if (!fs.existsSync(path.join(folder, file))) writeAtomically(path.join(folder, file), content, { flush: false });
    }
  } catch (error) {
    if (!existed) fs.rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  return { id, game, note };
}
