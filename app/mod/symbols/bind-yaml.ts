import type { Game } from '../../games/game.ts';
import { type YamlScalar, field, textOf } from '../../pure/yaml-tree.ts';
import { KeyedMemo } from '../../support/memo.ts';
import { type Field, fieldsOf, mapsAround } from '../schema/fields.ts';
import type { Schema } from '../schema/schema.ts';
import type { SourceFile } from '../source-file.ts';
import type { Bindings, Definition, Reference } from './symbol.ts';

const bound = new KeyedMemo<SourceFile, Bindings>();

/** What a YAML file defines and refers to, as its schema marks it. */
export function bindYaml(file: SourceFile, game: Game): Bindings {
  return bound.get(file, game.id, () => {
    const bindings: Bindings = { definitions: [], references: [], labels: [] };
    for (const at of fieldsOf(file, game)) {
      const keySchema = at.parent?.schema.propertyNames;
      if (at.key && keySchema) bindName(file, at, at.key, keySchema, bindings);
      if (at.node.kind === 'scalar') bindName(file, at, at.node, at.schema, bindings);
    }
    const { definitions, references, labels } = bindings;
    return {
      definitions: [...definitions, ...definitions.flatMap(colourRoles)],
      references: [...references, ...definitions.flatMap(impliedIcon)],
      labels,
    };
  });
}

function bindName(file: SourceFile, at: Field, scalar: YamlScalar, schema: Schema, bindings: Bindings): void {
  const { 'x-defines': defined, 'x-refers': referred, 'x-within': withinKey } = schema;
  const name = scalar.text;
  // An empty name is how config says "none".
  if (name === '') return;
  const label = schema['x-label']?.replace('{id}', () => name);
  if (label !== undefined) bindings.labels.push(label);
  if (defined) {
    const entry = scalar === at.node && at.key?.text === 'id' ? mapsAround(at)[0] : undefined;
    const implied = schema['x-implies']?.map((pattern) => pattern.replace('{id}', () => name));
    bindings.definitions.push({ kind: defined, name, file, span: scalar, entry, implied, label });
  }
  if (referred) {
    const within =
      withinKey &&
      mapsAround(at)
        .map((map) => textOf(field(map, withinKey)))
        .find((text) => text !== undefined);
    bindings.references.push({
      kind: referred,
      name,
      file,
      span: scalar,
      within,
      tiled: schema['x-tiled'],
      missing: schema['x-missing'],
    });
  }
}

/** Verbs and factions name only the end of a colour's name. */
function colourRoles(definition: Definition): Definition[] {
  if (definition.kind !== 'colour') return [];
  const [, grid, army] = /^(?:grid_[^_]+_(.+)|player_([^_]+))$/.exec(definition.name) ?? [];
  if (grid) return [{ ...definition, kind: 'gridColour', name: grid }];
  return army ? [{ ...definition, kind: 'armyColour', name: army }] : [];
}

/** A class that names a sheet for its icon, and no icon, has the one named for its id. */
function impliedIcon({ kind, name, file, entry }: Definition): Reference[] {
  const sheet = field(entry, 'classIconSpritesheet');
  if (kind !== 'unitClass' || sheet?.kind !== 'scalar' || field(entry, 'classIcon')) return [];
  return [
    {
      kind: 'sprite',
      name: `unit_icons_${name}`,
      file,
      span: sheet,
      within: sheet.text,
      missing: 'warning',
      isImplied: true,
    },
  ];
}
