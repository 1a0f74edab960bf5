import type { ErrorObject } from 'ajv';
import type { Game } from '../games/game.ts';
import { plainValue } from '../mod/plain-value.ts';
import { type Field, fieldsOf } from '../mod/schema/fields.ts';
import type { SourceFile } from '../mod/source-file.ts';
import { schemaOfKey } from '../pure/schema.ts';
import { type YamlNode, entriesOf } from '../pure/yaml-tree.ts';
import { KeyedMemo, lazy } from '../support/memo.ts';
import { topLevelOf, validatorOf } from './validators.ts';

/** A place where a file departs from its schema. */
export interface Violation {
  field: Field;
  keyword: string;
  /** The key that is missing or not allowed. */
  property?: string;
}

const validated = new KeyedMemo<SourceFile, Violation[]>();

export function violationsOf(file: SourceFile, game: Game): readonly Violation[] {
  return validated.get(file, game.id, () => {
    const fields = fieldsOf(file, game);
    const [root] = fields;
    if (!root || root.node.kind === 'null') return [];
    const sections =
      root.schema.required || root.node.kind !== 'map' ? [] : fields.filter(({ parent }) => parent === root);
    const parts = [
      { field: root, schema: sections.length > 0 ? topLevelOf(root.schema) : root.schema },
      ...sections.map((field) => ({ field, schema: field.schema })),
    ];
    const byNode = lazy(() => new Map(fields.map((field) => [field.node, field])));
    const found = parts.flatMap(({ field: { node }, schema }) => {
      const validate = validatorOf(schema);
      if (node.kind === 'null' || validate(plainValue(node))) return [];
      return (validate.errors ?? []).flatMap((error): Violation[] => {
        const field = byNode().get(nodeAt(node, error.instancePath));
        // A key outside a list of allowed keys comes as two errors, and the other has the key.
        return field && error.propertyName === undefined
          ? [{ field, keyword: error.keyword, property: propertyOf(error) }]
          : [];
      });
    });
    return [...found, ...fields.flatMap(unknownEmptyKeys)];
  });
}

/** The validator never sees keys without a value, since to the game they are missing. */
function unknownEmptyKeys(field: Field): Violation[] {
  if (field.schema.additionalProperties !== false) return [];
  return entriesOf(field.node)
    .filter(({ key, value }) => value.kind === 'null' && !schemaOfKey(field.schema, key.text))
    .map(({ key }) => ({ field, keyword: 'additionalProperties', property: key.text }));
}

function propertyOf({ params }: ErrorObject): string | undefined {
  const { missingProperty, additionalProperty, propertyName } = params as Record<string, string | undefined>;
  return missingProperty ?? additionalProperty ?? propertyName;
}

function nodeAt(root: YamlNode, pointer: string): YamlNode {
  const steps = pointer.split('/').slice(1);
  return steps.reduce((node, step) => {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    return (
      (node.kind === 'list' ? node.items[Number(key)] : node.kind === 'map' ? node.entries.get(key)?.value : node) ??
      node
    );
  }, root);
}
