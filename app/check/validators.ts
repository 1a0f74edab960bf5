import { createRequire } from 'node:module';
import path from 'node:path';
import type { Options, ValidateFunction } from 'ajv';
import type { Schema } from '../mod/schema/schema.ts';
import { digest } from '../support/digest.ts';
import { lazy, memoized } from '../support/memo.ts';
import { IS_BUNDLED, PRODUCT_ROOT } from '../support/product.ts';

// Compiling the schemas would take a fifth of a check, so the bundler does it, a file for each section.

export const AJV_OPTIONS: Options = {
  allErrors: true,
  strict: false,
  validateSchema: false,
  meta: false,
  messages: false,
  ownProperties: true,
};

const load = createRequire(import.meta.url);
const ajv = lazy(() => new (load('ajv') as typeof import('ajv')).Ajv(AJV_OPTIONS));

export function validatorFile(schema: Schema): string {
  return path.join(PRODUCT_ROOT, 'dist', 'validators', `${digest(JSON.stringify(schema)).slice(0, 16)}.cjs`);
}

export const validatorOf = memoized((schema: Schema) =>
  IS_BUNDLED ? (load(validatorFile(schema)) as ValidateFunction) : ajv().compile(schema),
);

/** The top level of a file alone, so that only the sections in use are ever loaded. */
export const topLevelOf = memoized((schema: Schema): Schema => ({
  ...schema,
  properties: Object.fromEntries(Object.keys(schema.properties ?? {}).map((key) => [key, {}])),
}));

/** Every schema that a file of this one can be validated against. */
export function validatedParts(schema: Schema): Schema[] {
  return [schema, topLevelOf(schema), ...Object.values(schema.properties ?? {})];
}
