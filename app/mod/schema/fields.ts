import type { Game } from '../../games/game.ts';
import { schemaOfKey } from '../../pure/schema.ts';
import type { YamlMap, YamlNode, YamlScalar } from '../../pure/yaml-tree.ts';
import { KeyedMemo } from '../../support/memo.ts';
import type { SourceFile } from '../source-file.ts';
import { rootOf } from '../yaml-file.ts';
import { schemaOf } from './load.ts';
import type { Schema } from './schema.ts';

/** A value in a file, with the schema that applies to it. */
export interface Field {
  node: YamlNode;
  schema: Schema;
  /** Absent for a list's item and for the root. */
  key?: YamlScalar;
  parent?: Field;
}

const walked = new KeyedMemo<SourceFile, Field[]>();

/** Every value that the schema knows, parents first. */
export function fieldsUnder(root: YamlNode | undefined, rootSchema: Schema): Field[] {
  const fields: Field[] = [];
  const visit = (field: Field): void => {
    fields.push(field);
    const { node, schema } = field;
    if (node.kind === 'list' && schema.items) {
      for (const item of node.items) visit({ node: item, schema: schema.items, parent: field });
    } else if (node.kind === 'map') {
      for (const { key, value } of node.entries.values()) {
        const known = schemaOfKey(schema, key.text);
        if (known) visit({ node: value, schema: known, key, parent: field });
      }
    }
  };
  if (root) visit({ node: root, schema: rootSchema });
  return fields;
}

/** By the schema that the file is checked by. */
export function fieldsOf(file: SourceFile, game: Game): readonly Field[] {
  return walked.get(file, game.id, () => {
    const schema = schemaOf(file, game);
    return schema ? fieldsUnder(rootOf(file), schema) : [];
  });
}

/** The key by which a modder would call a value: its own, or its list's. */
export function labelOf({ key, parent }: Field): string {
  return key?.text ?? (parent ? labelOf(parent) : 'the file');
}

/** The maps around a value, innermost first. */
export function mapsAround({ parent }: Field): YamlMap[] {
  if (!parent) return [];
  return parent.node.kind === 'map' ? [parent.node, ...mapsAround(parent)] : mapsAround(parent);
}
