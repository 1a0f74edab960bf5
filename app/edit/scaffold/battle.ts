import { areaOf } from '../../formats/image/geometry.ts';
import { type Picture, cropped, visibleBounds } from '../../formats/image/picture.ts';
import { effectiveEntries, namesIn, recordIn } from '../../mod/effective.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import { reelOf } from '../../mod/sprites/reel.ts';
import { groupBy } from '../../pure/collections.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import { asYaml } from '../base-entries.ts';
import { ownLooks } from '../units/looks.ts';
import type { Scaffold } from './scaffold.ts';

const BATTLE_SOUNDS = { attack: 'unitAttack', hit: 'hitOrganic', death: 'unitDie', run: 'infantryLightEntry' };
/** The blow lands as the third frame of the attack begins. */
const ATTACK = { id: 'primary', hitSpark: 'fx/bs_stab_attack', hitDelay: 0.3 };

const mapArtOf = ({ mapAnimation }: PlainRecord): string => namesIn([mapAnimation ?? null].flat())[0] ?? '';

/** The unit as it stands on the map, if that art is the mod's and takes the palette. */
async function figureOf({ authoring: { mod, symbols } }: Scaffold, mapArt: string): Promise<Picture | undefined> {
  const { file } = symbols.definitionOf('animation', mapArt) ?? {};
  if (!file?.assetPath.startsWith('image/units/')) return undefined;
  const { frames, tags } = await reelOf(file.bytes(), mod.game);
  const picture = frames[tags.find(({ name }) => name === 'idle')?.from ?? 0]?.picture;
  const bounds = picture && visibleBounds(picture);
  return picture && bounds && areaOf(bounds) > 0 ? cropped(picture, bounds) : undefined;
}

/** A battle animation for each map animation that the looks have. Those without a figure of the mod's share one. */
async function drawFor(scaffold: Scaffold, unit: string, looks: readonly PlainRecord[]): Promise<Map<string, string>> {
  const animations = new Map<string, string>();
  let plain: string | undefined;
  const mostSharedFirst = [...groupBy(looks, mapArtOf)].sort(([, a], [, b]) => b.length - a.length);
  for (const [mapArt, [{ faction }]] of mostSharedFirst) {
    const figure = await figureOf(scaffold, mapArt);
    const draw = (): string => {
      const name = animations.size === 0 ? unit : [unit, ...namesIn([faction ?? null])].join('_');
      const { bytes, pivot } = scaffold.draw.battleAnimation(figure);
      return scaffold.image(`units/${unit}/battle_${name}.ase`, bytes, { pivotX: pivot.x, pivotY: pivot.y });
    };
    animations.set(mapArt, figure ? draw() : (plain ??= draw()));
  }
  return animations;
}

/** Gives the unit with this id a battle screen, in each faction that has none. */
export async function addBattle(scaffold: Scaffold): Promise<void> {
  const { changes, authoring } = scaffold;
  const unit = scaffold.require('unitClass', scaffold.id);
  const looks = ownLooks(changes, authoring, unit).filter(({ look }) => !look.battleAnimation);
  if (!looks[0]) throw new UserError(`${quote(unit)} has a battle animation already.`, 'Replace its art instead.');
  const animations = await drawFor(
    scaffold,
    unit,
    looks.map(({ look }) => look),
  );
  const isArmed =
    namesIn(effectiveEntries(authoring.mod, authoring.symbols, 'unitClass').get(unit)?.value.weapons).length > 0;
  for (const { file, path, look } of looks) {
    const sounds = Object.entries(BATTLE_SOUNDS).filter(([moment]) => !(moment in recordIn(look.sounds)));
    changes.editYaml(
      file,
      { type: 'set', path: [...path, 'battleAnimation'], value: animations.get(mapArtOf(look)) ?? '' },
      { type: 'remove', path: [...path, 'hasBattleScreen'] },
      ...sounds.map(([moment, value]) => ({ type: 'set', path: [...path, 'sounds', moment], value }) as const),
      ...(isArmed && !look.attacks
        ? [{ type: 'set', path: [...path, 'attacks'], value: asYaml([ATTACK]) } as const]
        : []),
    );
  }
  scaffold.note('Its fights now have a battle screen. The art is a stand-in with every tag, to be replaced.');
}
