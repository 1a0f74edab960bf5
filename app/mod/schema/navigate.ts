import type { Schema, SchemaType } from './schema.ts';

export function typesOf({ type }: Schema): SchemaType[] {
  return type === undefined ? [] : [type].flat();
}

/** The schema of a key's value, if the key is allowed. */
export function schemaOfKey({ properties, additionalProperties }: Schema, key: string): Schema | undefined {
  return properties && Object.hasOwn(properties, key) ? properties[key] : additionalProperties || undefined;
}
