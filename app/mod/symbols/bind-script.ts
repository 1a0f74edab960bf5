import type { MemberUse } from '../../formats/lua/outline.ts';
import type { Literal } from '../../formats/lua/resolve.ts';
import { KeyedMemo } from '../../support/memo.ts';
import type { BaseGame } from '../base/base-game.ts';
import { STANDARD_MODULES, scriptOf } from '../scripts.ts';
import type { SourceFile } from '../source-file.ts';
import type { Kind } from './kinds.ts';
import type { Reference } from './symbol.ts';

export const GAME_API = 'wargroove/wargroove';

/** What the API's parameters name, by `function.parameter` or by the parameter alone. */
const PARAMETER_KINDS = new Map<string, Kind | undefined>([
  ['unitType', 'unitClass'],
  ['unitClass', 'unitClass'],
  ['unitClassId', 'unitClass'],
  ['attackerUnitClass', 'unitClass'],
  ['weaponId', 'weapon'],
  ['grooveId', 'groove'],
  ['animation', 'animation'],
  ['factionOverride', 'faction'],
  ['playMapSound.sound', 'audioEvent'],
  ['playPositionlessSound.sound', 'audioEvent'],
  ['playCutsceneSFX.sound', 'cutsceneSound'],
  ['playPositionlessCutsceneSFX.sound', 'cutsceneSound'],
  ['spawnMapAnimation.name', 'animation'],
  ['spawnPaletteSwappedMapAnimation.name', 'animation'],
  ['spawnUnitEffect.name', 'animation'],
  ['getTerrainByName.name', 'terrain'],
  ['setAIProfile.profile', 'aiProfile'],
  ['setMapMusic.music', 'music'],
]);

export function parameterKind(callee: string, parameter: string): Kind | undefined {
  return PARAMETER_KINDS.get(`${callee}.${parameter}`) ?? PARAMETER_KINDS.get(parameter);
}

const bound = new KeyedMemo<SourceFile, Reference[]>();

/** The literals of a script that certainly name something. */
export function bindScript(file: SourceFile, base: BaseGame): Reference[] {
  return bound.get(file, base.key, () => referencesIn(file, base));
}

/** The same for a test, or a trigger's Lua, where `Wargroove` is there without being required. */
export function bindSnippet(file: SourceFile, base: BaseGame): Reference[] {
  return referencesIn(file, base, 'Wargroove');
}

function referencesIn(file: SourceFile, base: BaseGame, apiGlobal?: string): Reference[] {
  const { requires = [], members = [] } = scriptOf(file).value ?? {};
  const reference = (kind: Kind, { text, span }: Literal): Reference => ({ kind, name: text, file, span });
  return [
    ...requires.filter(({ text }) => !STANDARD_MODULES.includes(text)).map((name) => reference('script', name)),
    ...members
      .flatMap((use) =>
        namedArguments(apiGlobal && use.module === apiGlobal ? { ...use, module: GAME_API } : use, base),
      )
      .map(([kind, name]) => reference(kind, name)),
    // A comparison with a class that does not exist is never true, but breaks nothing.
    ...members.flatMap(({ name, comparedWith }): Reference[] =>
      name === 'unitClassId' && comparedWith ? [{ ...reference('unitClass', comparedWith), missing: 'info' }] : [],
    ),
  ].filter(({ name }) => name !== '');
}

function namedArguments({ module = '', name, callArguments, hasColon }: MemberUse, base: BaseGame): [Kind, Literal][] {
  if (!module.startsWith('wargroove/') || name === undefined || !callArguments) return [];
  const callee = base.luaFunction(module, name);
  if (callee?.isMethod !== hasColon) return [];
  return callee.parameters.flatMap((parameter, index) => {
    const kind = parameterKind(name, parameter);
    const argument = callArguments[index];
    if (!kind || !argument) return [];
    // A unit may be given with its faction, as "felheim:soldier".
    const skipped = kind === 'unitClass' ? argument.text.indexOf(':') + 1 : 0;
    const { start, end } = argument.span;
    return [
      [
        kind,
        skipped === 0
          ? argument
          : { text: argument.text.slice(skipped), span: { start: start + 1 + skipped, end: end - 1 } },
      ],
    ];
  });
}
