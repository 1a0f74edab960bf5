export const ADD_KINDS = [
  'unit',
  'commander',
  'faction',
  'verb',
  'trigger',
  'action',
  'condition',
  'map',
  'terrain',
  'biome',
  'sound',
  'music',
  'battle',
] as const;
export const EFFECTS = ['heal', 'damage', 'spawn'] as const;
export const TARGETS = ['allies', 'enemies', 'anyone'] as const;

export type AddKind = (typeof ADD_KINDS)[number];

/** For a verb, or a commander's groove. */
export interface VerbOptions {
  effect?: (typeof EFFECTS)[number];
  /** A spawn always targets an empty tile. */
  targets?: (typeof TARGETS)[number];
  range?: number;
  cost?: number;
  /** Health healed or taken. */
  amount?: number;
  /** The unit class that is spawned. */
  spawns?: string;
}

export interface AddRequest extends VerbOptions {
  kind: AddKind;
  id: string;
  /** What players see. */
  name?: string;
  /** The unit class or commander to copy. */
  from?: string;
  /** The unit class that gets the verb. */
  unit?: string;
  faction?: string;
  audio?: { name: string; bytes: Uint8Array };
}

const VERB_OPTIONS = ['effect', 'targets', 'range', 'cost', 'amount', 'spawns'] as const;

/** The options that each kind takes, besides its name. */
export const OPTIONS_BY_KIND: Partial<Record<AddKind, readonly (keyof AddRequest)[]>> = {
  unit: ['from'],
  commander: ['from', 'faction', ...VERB_OPTIONS],
  verb: ['unit', ...VERB_OPTIONS],
  sound: ['audio'],
  music: ['audio'],
};
