import type { SourceLine } from '../../../pure/source-line.ts';
import { Catalogue, holdersOf } from '../../playset/catalogue.ts';
import { type UnitClass, type Verb, withoutFaction } from '../../playset/entries.ts';
import type { Library } from '../../playset/library.ts';
import type { ListedMap } from '../../playset/map-list.ts';
import type { Playset, Script } from '../../playset/playset.ts';
import { mentions } from './hints.ts';

/** Something to try, in as many matches as go on showing something new. */
export interface Goal {
  kind: 'verb' | 'unit' | 'action' | 'condition' | 'map';
  id: string;
  /** Absent for what is the game's, which is tried only for the mod's scripts that may run with it. */
  place?: SourceLine;
  /** The classes that a match may be built around. */
  stars: UnitClass[];
  /** The mod's scripts that are about it. */
  scripts: Script[];
}

/** Whether a match can be built around it. */
export const isPlayable = ({ kind, stars }: Goal): boolean => kind !== 'verb' || stars.length > 0;

/** The game's scripts fail on such a unit, through no fault of theirs. */
export function unknownClassIn({ content }: ListedMap, { classes, playset }: Catalogue): string | undefined {
  return playset.isVerified ? content.units.find((unit) => !classes.has(withoutFaction(unit.class)))?.class : undefined;
}

/** Whether the mod has scripts that may run at any moment of any match. */
export function changesGame({ initialized, gameModules, scripts }: Playset): boolean {
  return initialized.length > 0 || [...gameModules.keys()].some((name) => scripts.get(name)?.isOwn);
}

/** Those around which a match may be built for the verb. */
function bearersOf(catalogue: Catalogue, verb: Verb): UnitClass[] {
  const bearers = holdersOf(catalogue, verb).filter((unitClass) => catalogue.canPlay(unitClass));
  const placeable = bearers.filter(({ isPlaceable }) => isPlaceable);
  if (placeable.length > 0) return placeable;
  // What only scripts put on the board is best left to them.
  const summoners = [...catalogue.classes.values()].filter((unitClass) => {
    const texts = catalogue.verbsOf(unitClass).map(({ script }) => catalogue.playset.scripts.get(script)?.text ?? '');
    return unitClass.isPlaceable && bearers.some(({ id }) => texts.some((text) => text.includes(`"${id}"`)));
  });
  return summoners.length > 0
    ? [...summoners, ...bearers.filter(({ startingState, deathVerb }) => deathVerb === '' || startingState.length > 0)]
    : bearers;
}

/** With `everything`, or for a mod that changes the game's own scripts, all that the game has is a goal too. */
export function goalsOf(catalogue: Catalogue, library: Library, everything: boolean): Goal[] {
  const { config, scripts, maps, rules } = catalogue.playset;
  const naming = (id: string): Script[] =>
    library.ownScripts().filter((script) => library.probed(script).strings.includes(id));

  const bare = catalogue.playset.bare && new Catalogue(catalogue.playset.bare);
  // The game uses some verbs by itself, such as "cancel", so no unit needs to have them.
  const isOfTheEngine = (verb: Verb): boolean =>
    bare?.verbs.has(verb.id) === true && holdersOf(bare, verb).length + holdersOf(catalogue, verb).length === 0;
  const verbs = [...catalogue.verbs.values()].filter((verb) => catalogue.hasScript(verb) && !isOfTheEngine(verb));
  const steps = (kind: 'action' | 'condition', entries: typeof config.triggerAction): Goal[] =>
    Array.from(entries, ([id, { place }]) => ({ kind, id, place, stars: [], scripts: naming(id) })).filter(
      ({ id, place }) =>
        place !== undefined || rules === 'game' || scripts.get(`triggers/${kind}s`)?.text.includes(` ${id} =`),
    );
  const goals: Goal[] = [
    ...verbs.map((verb): Goal => {
      const own = [scripts.get(verb.script)].filter((script): script is Script => script?.isOwn === true);
      const place = config.verb.get(verb.id)?.place ?? (own[0] && { file: own[0].file, line: 1 });
      return { kind: 'verb', id: verb.id, place, stars: bearersOf(catalogue, verb), scripts: own };
    }),
    ...[...catalogue.classes.values()].flatMap((unitClass): Goal[] => {
      const { id, weapons, grooveId, isPlaceable } = unitClass;
      const entries = [
        config.unitClass.get(id),
        config.groove.get(grooveId),
        ...weapons.map((weapon) => config.weapon.get(weapon)),
      ];
      const place = entries.find((entry) => entry?.place)?.place;
      const isTried = catalogue.canPlay(unitClass) && (isPlaceable || config.unitClass.get(id)?.isNew === true);
      const about = library.ownScripts().filter((script) => mentions(script, id));
      return isTried ? [{ kind: 'unit', id, place, stars: [unitClass], scripts: about }] : [];
    }),
    ...steps('action', config.triggerAction),
    ...steps('condition', config.triggerCondition),
    ...maps
      .filter((map) => unknownClassIn(map, catalogue) === undefined)
      .map(({ name, file }): Goal => ({
        kind: 'map',
        id: name,
        place: { file, line: 1 },
        stars: [],
        scripts: [],
      })),
  ];
  const own = goals.filter(({ place }) => place);
  return everything || changesGame(catalogue.playset) ? [...own, ...goals.filter(({ place }) => !place)] : own;
}
