import { folderTemplates } from '../../games/folder-templates.ts';
import type { Reference } from '../../mod/symbols/symbol.ts';
import { withoutFirstFolder } from '../../pure/mod-paths.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { memoized } from '../../support/memo.ts';
import { bestGuess, differsOnlyByCase } from '../../support/suggest.ts';
import type { CheckContext } from '../context.ts';
import { Candidates } from './candidates.ts';
import { judgeName } from './judge-name.ts';
import type { Verdict } from './verdict.ts';

// Art is judged against the assets that packing would produce.

const spriteNames = memoized((sprites: Map<string, string>) => new Candidates('sprite', sprites.keys()));

function cutIntoTiles(name: string, assetPath: string): Verdict {
  return {
    severity: 'error',
    message: `${assetPath} is cut into tiles by "tileWidth" and "tileHeight", so there is no whole ${quote(name)}.`,
    hint: 'Move the file out of the folder with that _dir.meta, or give it a .meta with "tileWidth: 0".',
  };
}

export function judgeImage(reference: Reference, context: CheckContext): Verdict | undefined {
  const { name } = reference;
  const files =
    context.symbols
      .own('image')
      .get(name)
      ?.map(({ file }) => file) ?? [];
  const [first] = files;
  if (first)
    return files.every((file) => context.art.tiledFiles.has(file)) ? cutIntoTiles(name, first.assetPath) : undefined;
  return context.mayExist('image', name) || context.base.has('art', name)
    ? undefined
    : judgeName('image', reference, context);
}

export function judgeEither(reference: Reference, context: CheckContext): Verdict | undefined {
  if ((['art', 'image', 'animation'] as const).some((kind) => context.mayExist(kind, reference.name))) return undefined;
  return judgeName(reference.name.endsWith('.png') ? 'image' : 'animation', reference, context);
}

export function judgeSheet(reference: Reference, context: CheckContext): Verdict | undefined {
  const { name } = reference;
  const { mod, art } = context;
  if (context.mayExist('sheet', name) || !mod.manifest.value) return undefined;
  for (const [folder, rules] of folderTemplates(mod.game, '')) {
    const prefix = rules[0]?.data.get('atlas');
    if (prefix === undefined || !name.startsWith(prefix)) continue;
    const own = prefix + mod.id;
    if (name === own) {
      return {
        severity: 'error',
        message: `The mod has no atlas ${quote(name)}, since no image goes into it.`,
        hint: `Put the art under assets_src/${folder}.`,
      };
    }
    // An id starts with a capital far more often than the rest of a name of the game's does.
    if (differsOnlyByCase(name, own) || /^[A-Z]/.test(name.slice(prefix.length)) || /mod$/i.test(name)) {
      const message = `The atlas ${quote(name)} is named for another mod's id. This mod's id is ${quote(mod.id)}.`;
      return {
        severity: 'error',
        message,
        suggestion: own,
        certain: art.sheets.has(own),
        hint: `Write ${quote(own)}.`,
      };
    }
  }
  const inAtlas = context.symbols.definitionOf('animation', name)?.file.path;
  const atlas = art.sheetOfFile.get(inAtlas ?? '');
  if (atlas === undefined) return judgeName('sheet', reference, context);
  return {
    severity: 'error',
    message: `${quote(name)} has no sheet of its own: it goes into the atlas ${quote(atlas)}.`,
    suggestion: atlas,
  };
}

export function judgeSprite({ name, within, tiled, isImplied }: Reference, context: CheckContext): Verdict | undefined {
  const { art, base } = context;
  const sheet = within === undefined ? undefined : art.sheets.get(within);
  if (sheet?.sprites.has(name) || (tiled && sheet?.tiled.has(name))) return undefined;

  const elsewhere = art.sheetWith(name, tiled);
  const isOnlyOurs = sheet !== undefined && sheet.isWhole && !base.has('sheet', within ?? '') && base.origin !== 'none';
  const isNamedForMod = sheet !== undefined && within?.endsWith(`_${context.mod.id}`) === true;
  if (!sheet || !(isOnlyOurs || (isNamedForMod && sheet.isWhole))) {
    // A sheet that does not exist has a finding of its own.
    const isGames = within === undefined || base.has('sheet', within);
    if (!isGames || elsewhere === undefined || context.mayExist('sprite', name) || base.origin === 'none')
      return undefined;
    const message = `The sprite ${quote(name)} is in the mod's sheet ${quote(elsewhere)}, not in the game's ${quote(within ?? 'ui')}.`;
    return { severity: 'warning', message, hint: `Name ${quote(elsewhere)} as its sheet.` };
  }

  const tiledFile = sheet.tiled.get(name);
  if (tiledFile !== undefined) return cutIntoTiles(name, withoutFirstFolder(tiledFile));
  const message = `The sheet ${quote(within ?? '')} has no sprite ${quote(name)}.`;
  if (isImplied)
    return {
      severity: 'error',
      message,
      hint: `Add a tag ${quote(name.replace('unit_icons_', ''))} to unit_icons.ase, or name another icon with "classIcon".`,
    };
  const candidates = spriteNames(tiled && sheet.tiled.size > 0 ? sheet.tiled : sheet.sprites);
  const slip = candidates.inAnotherForm(name);
  if (slip)
    return {
      severity: 'error',
      message,
      suggestion: slip.name,
      certain: true,
      hint: `Write ${quote(slip.name)}. ${slip.lesson}`,
    };
  const suggestion = candidates.inAnotherFolder(name) ?? candidates.bestGuess(name);
  if (suggestion !== undefined) return { severity: 'error', message, suggestion };
  return {
    severity: 'error',
    message,
    hint: elsewhere
      ? `It is in the sheet ${quote(elsewhere)}.`
      : `It has ${listOf(candidates.names, { most: 4, show: quote })}.`,
  };
}

export function judgeSequence({ name, within }: Reference, { art }: CheckContext): Verdict | undefined {
  const sequences = within === undefined ? undefined : art.sequencesOf(within);
  if (!sequences || sequences.names.includes(name)) return undefined;
  const tags = sequences.names.filter((tag) => tag !== '');
  const suggestion = bestGuess(name, tags);
  return {
    severity: 'warning',
    message: `${sequences.file.assetPath} has no tag ${quote(name)}.`,
    suggestion,
    certain: suggestion !== undefined && differsOnlyByCase(name, suggestion),
    hint:
      suggestion === undefined
        ? `Add the tag in Aseprite${tags.length > 0 ? `, or use ${listOf(tags, { last: 'or', most: 10 })}` : ''}.`
        : undefined,
  };
}
