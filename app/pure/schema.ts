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
