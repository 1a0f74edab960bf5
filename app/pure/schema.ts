import { capitalise } from './wording.ts';

export function typesOf<Type extends string>({ type }: { type?: Type | Type[] }): Type[] {
  return typeof type === 'string' ? [type] : (type ?? []);
}

/** The schema of a key's value, if the key is allowed. */
export function schemaOfKey<Schema>(
  { properties, additionalProperties }: { properties?: Record<string, Schema>; additionalProperties?: Schema | false },
  key: string,
): Schema | undefined {
  return properties && Object.hasOwn(properties, key) ? properties[key] : additionalProperties || undefined;
}

const SPELT_OUT = new Map(
  Object.entries({ ai: 'AI', id: '', max: 'maximum', min: 'minimum', pos: 'position', spritesheet: 'sprite sheet' }),
);

/**
 * What a form calls a field: its title, or else its key as words, so that "unitClassId" is "Unit class".
 * A key that the schema does not declare is a name of the modder's own, and stays as it is.
 */
export function labelOfKey(
  { properties = {} }: { properties?: Record<string, { title?: string }> },
  key: string,
): string {
  if (!Object.hasOwn(properties, key)) return key;
  const words = key.split(/_|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const spelt = words.map((word) => SPELT_OUT.get(word) ?? word).filter(Boolean);
  return properties[key]?.title ?? (/-/.test(key) ? key : capitalise(spelt.join(' ') || key));
}
