import { Balance } from '../../mod/balance.ts';
import { type EffectiveEntry, namesIn, recruitersOf } from '../../mod/effective.ts';
import { quote } from '../../pure/wording.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { called } from '../called.ts';
import { type ChangeSet, Changes } from '../changes.ts';
import { addToClass, removeFromClass } from './class-lists.ts';

// Weapons, buildings and transports go by a unit's tags, and not by how it moves.

/** A class whose tags are those of units that move in another way. */
export interface MovementMismatch {
  movement: string;
  /** The game's unit that has most of its tags. */
  treatedAs: string;
  /** The game's units that move as it does. */
  models: string[];
}

const isTypeTag = (tag: string): boolean => tag.startsWith('type.');

function gameUnits({ classes }: Balance): EffectiveEntry[] {
  return classes.filter(
    (unit) => unit.original && unit.value.isHidden !== true && recruitersOf(unit, classes).length > 0,
  );
}

export function movementMismatch(
  balance: Balance,
  { id, value, original }: EffectiveEntry,
): MovementMismatch | undefined {
  const { movement } = value;
  if (typeof movement !== 'string' || movement === original?.movement || value.isStructure === true) return undefined;
  const shared = (other: EffectiveEntry): string[] =>
    namesIn(other.original?.tags).filter((tag) => namesIn(value.tags).includes(tag));
  const others = gameUnits(balance).filter((other) => other.id !== id);
  const models = others.filter((other) => other.original?.movement === movement);
  const [closest] = others
    .filter((other) => shared(other).some(isTypeTag))
    .sort((a, b) => shared(b).length - shared(a).length);
  if (!closest || models.length === 0 || models.some((model) => shared(model).some(isTypeTag))) return undefined;
  return { movement, treatedAs: closest.id, models: models.map((model) => model.id) };
}

/** Swaps the tags that say what kind of unit it is for those of one of the game's. A commander is still hit as one. */
export function planTreatLike(authoring: Authoring, id: string, modelId: string): ChangeSet {
  const balance = new Balance(authoring.mod, authoring.symbols);
  const [unit, model] = [id, modelId].map((wanted) => balance.classes.find((other) => other.id === wanted));
  if (!unit || !model?.original)
    throw new UserError(`${quote(id)} is no unit class, or ${quote(modelId)} is none of the game's.`, 'Check the ids.');
  const saysKind = (tag: string): boolean =>
    isTypeTag(tag) || (unit.value.isCommander !== true && gameUnits(balance).some((other) => other.id === tag));
  const [had, wanted] = [namesIn(unit.value.tags).filter(saysKind), namesIn(model.original.tags).filter(saysKind)];
  const changes = new Changes(authoring.mod);
  for (const tag of wanted) if (!had.includes(tag)) addToClass(changes, authoring, id, 'tags', tag);
  for (const tag of had.toReversed()) if (!wanted.includes(tag)) removeFromClass(changes, authoring, id, 'tags', tag);
  return changes.finish(`Treat ${called(authoring, id)} like ${called(authoring, modelId)}`);
}
