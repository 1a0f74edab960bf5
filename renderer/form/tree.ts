import type { YamlPath, YamlValue } from '../../app/edit/yaml/operation.ts';
import type { Schema, SchemaType } from '../../app/mod/schema/schema.ts';
import { schemaOfKey, typesOf } from '../../app/pure/schema.ts';
import { entriesOf, itemsOf, textOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';

export function nodeAt(root: FormNode | undefined, ...path: YamlPath): FormNode | undefined {
  return path.reduce(
    (node, step) =>
      typeof step === 'number' ? itemsOf(node)[step] : entriesOf(node).find(({ key }) => key === step)?.value,
    root,
  );
}

export function textAt(root: FormNode | undefined, ...path: YamlPath): string | undefined {
  return textOf(nodeAt(root, ...path));
}

/** The path to the innermost value, or key, at an offset. */
export function pathAt(node: FormNode, offset: number): YamlPath {
  const members =
    node.kind === 'list'
      ? node.items.map((value, step) => ({ step, value, start: value.start }))
      : entriesOf(node).map(({ key, keySpan, value }) => ({ step: key, value, start: keySpan.start }));
  const member = members.filter(({ start }) => start <= offset).sort((a, b) => b.start - a.start)[0];
  return member ? [member.step, ...pathAt(member.value, offset)] : [];
}

export function pathKey(path: YamlPath): string {
  return JSON.stringify(path);
}

export function startsWith(path: YamlPath, start: YamlPath): boolean {
  return start.every((step, index) => path[index] === step);
}

export function allows(schema: Schema, wanted: SchemaType): boolean {
  return typesOf(schema).includes(wanted);
}

export function propertySchema(schema: Schema, key: string): Schema {
  return schemaOfKey(schema, key) ?? {};
}

/** What a new value starts as. */
export function blankValue(schema: Schema): YamlValue {
  if (allows(schema, 'object')) {
    const keys = schema.required ?? Object.keys(schema.properties ?? {}).slice(0, 1);
    return Object.fromEntries(keys.map((key) => [key, blankValue(propertySchema(schema, key))]));
  }
  if (allows(schema, 'boolean')) return false;
  if (allows(schema, 'number') || allows(schema, 'integer')) return schema.minimum ?? 0;
  return schema.type === 'array' ? [] : (schema.enum?.[0] ?? schema.examples?.[0] ?? '');
}

/** What to call an item of a list. */
export function titleOf(item: FormNode | undefined): string | undefined {
  return textAt(item, 'id') || textAt(item, 'class') || textAt(item, 'clips', 0);
}
