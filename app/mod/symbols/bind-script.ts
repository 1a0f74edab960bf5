import { type Literal, literal } from '../../formats/lua/outline.ts';
import type { Binary, Call, Expression } from '../../formats/lua/tree.ts';
import { argumentsOf, literalText } from '../../formats/lua/walk.ts';
import { KeyedMemo } from '../../support/memo.ts';
import type { BaseGame } from '../base/base-game.ts';
import { gameTypesOf } from '../lua-types/game-types.ts';
import { type Assumption, Inference, typesOfScriptAlone } from '../lua-types/inference.ts';
import { Program } from '../lua-types/program.ts';
import type { Types } from '../lua-types/questions.ts';
import { isPlain, known, truthy } from '../lua-types/type.ts';
import { STANDARD_MODULES, scriptOf, treeOf } from '../scripts.ts';
import type { SourceFile } from '../source-file.ts';
import { type Kind, isKind } from './kinds.ts';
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
  return bound.get(file, base.key, () => referencesIn(file, typesOfScriptAlone(treeOf(file), base)));
}

/** The same for a test, or a trigger's Lua, where `Wargroove` is there without being required. */
export function bindSnippet(file: SourceFile, base: BaseGame): Reference[] {
  const game = gameTypesOf(base);
  const withApi: Assumption = ({ name, declaration }, inferred) =>
    name === 'Wargroove' && !declaration ? game.named(GAME_API) : inferred;
  return referencesIn(file, new Inference(new Program([{ module: '', tree: treeOf(file) }]), game, withApi));
}

function referencesIn(file: SourceFile, types: Types): Reference[] {
  const outline = scriptOf(file).value;
  if (!outline) return [];
  const reference = (kind: Kind, { text, span }: Literal): Reference => ({ kind, name: text, file, span });
  const references = outline.requires
    .filter(({ text }) => !STANDARD_MODULES.includes(text))
    .map((name) => reference('script', name));
  for (const node of treeOf(file).nodes) {
    if (node.kind === 'call') references.push(...namedArguments(types, node).map((named) => reference(...named)));
    const compared = node.kind === 'binary' ? comparedName(types, node) : undefined;
    // A comparison with a name that does not exist is never true, but breaks nothing.
    if (compared) references.push({ ...reference(...compared), missing: 'info' });
  }
  return references.filter(({ name }) => name !== '');
}

function comparedName(types: Types, { operator, left, right }: Binary): [Kind, Literal] | undefined {
  const name = operator === '==' || operator === '~=' ? (literal(right) ?? literal(left)) : undefined;
  const kind = name && kindNamedBy(types, right.kind === 'string' ? left : right);
  return kind && [kind, name];
}

function kindNamedBy(types: Types, expression: Expression): Kind | undefined {
  if (expression.kind === 'index' && literalText(expression.key) === 'unitClassId') return 'unitClass';
  const [kind, ...others] = truthy(types.typeOf(expression)).map((value) => isPlain(value) && value.meaning?.names);
  return kind && others.every((other) => other === kind) && isKind(kind) ? kind : undefined;
}

function namedArguments(types: Types, call: Call): [Kind, Literal][] {
  if (!call.args.some(({ kind }) => kind === 'string')) return [];
  const callee = known(types.typeOf(call.callee)).find((value) => value.kind === 'gameFunction');
  const given = argumentsOf(call);
  if (!callee?.module?.startsWith('wargroove/') || callee.isMethod !== given.length > call.args.length) return [];
  return callee.parameters.flatMap((parameter, index): [Kind, Literal][] => {
    const kind = parameterKind(callee.name, parameter.name);
    const argument = literal(given[index]);
    if (!kind || !argument) return [];
    // A unit may be given with its faction, as "felheim:soldier".
    const skipped = kind === 'unitClass' ? argument.text.indexOf(':') + 1 : 0;
    const { start, end } = argument.span;
    const afterFaction = { text: argument.text.slice(skipped), span: { start: start + 1 + skipped, end: end - 1 } };
    return [[kind, skipped === 0 ? argument : afterFaction]];
  });
}
