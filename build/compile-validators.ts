import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { AJV_OPTIONS, validatedParts, validatorFile } from '../app/check/validators.ts';
import { GAMES } from '../app/games/games.ts';
import { schemasFor } from '../app/mod/schema/load.ts';
import type { Schema } from '../app/mod/schema/schema.ts';

/** Their own reader judges these files. */
const READ_APART = ['map', 'campaign'];

/** A validator holds a copy of its schema, which needs no prose. */
function withoutProse(schema: Schema): Schema {
  return JSON.parse(
    JSON.stringify(schema, (key, value: unknown) =>
      key === 'description' && typeof value === 'string' ? undefined : value,
    ),
  ) as Schema;
}

export function compileValidators(): void {
  const schemas = Object.values(GAMES).flatMap((game) =>
    Object.entries(schemasFor(game)).flatMap(([name, schema]) =>
      READ_APART.includes(name) ? [] : validatedParts(schema),
    ),
  );
  const ajv = new Ajv({ ...AJV_OPTIONS, code: { source: true } });
  for (const [file, schema] of new Map(schemas.map((part) => [validatorFile(part), part]))) {
    const code = standalone(ajv, ajv.compile(withoutProse(schema)));
    if (code.includes('require('))
      throw new Error(`A schema uses a keyword that needs ajv at run time: ${JSON.stringify(schema).slice(0, 200)}`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, code);
  }
}
