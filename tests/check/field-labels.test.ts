import { expect, it } from 'vitest';
import { DEFAULT_GAME } from '../../app/games/games.ts';
import { schemasFor } from '../../app/mod/schema/load.ts';
import { labelOfKey } from '../../app/pure/schema.ts';

const schemas = schemasFor(DEFAULT_GAME);
const { weapons, commanders, unitClasses } = schemas.gameplay.properties;

it.each([
  [weapons.items, 'rangeMin', 'Minimum range'],
  [commanders.items, 'unitClassId', 'Unit class'],
  [unitClasses.items, 'aiPriority', 'AI priority'],
  [unitClasses.items, 'id', 'Id'],
  [weapons.items.properties.tagDamage, 'type.air', 'type.air'],
  [schemas.strings, 'en-GB', 'en-GB'],
])('a form has words for a key (%#)', (schema, key, label) => {
  expect(labelOfKey(schema, key)).toBe(label);
});

it('no two fields of one form have the same label', () => {
  const twinsIn = (schema) => {
    const labels = Object.keys(schema.properties ?? {}).map((key) => labelOfKey(schema, key));
    const inner = [...Object.values(schema.properties ?? {}), schema.items, schema.additionalProperties];
    return [...labels.filter((label, at) => labels.indexOf(label) !== at), ...inner.filter(Boolean).flatMap(twinsIn)];
  };
  expect(Object.values(schemas).flatMap(twinsIn)).toEqual([]);
});
