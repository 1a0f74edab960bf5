import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { briefNameAndId } from '../../app/pure/names.ts';
import { labelOfKey } from '../../app/pure/schema.ts';
import { capitalise } from '../../app/pure/wording.ts';
import { entriesOf } from '../../app/pure/yaml-tree.ts';
import { showPicker } from '../commands/CommandPalette.tsx';
import { Breakable } from '../ui/Breakable.tsx';
import { Button } from '../ui/Button.tsx';
import { Field, Place, RemoveButton, shapeOf } from './Field.tsx';
import type { FieldProps } from './context.ts';
import { nodeAt, pathKey, propertySchema } from './tree.ts';

/** A schema with no more fields than this shows them all, set or not. */
const FEW_FIELDS = 6;

function FieldRow({ caption, isRequired, ...field }: FieldProps & { caption: string; isRequired: boolean }): ReactNode {
  const { path, node, schema, label } = field;
  const shape = shapeOf(field);
  const isWide = shape === 'object' || shape === 'table' || (shape === 'list' && schema.items?.type !== 'string');
  const remove = node && !isRequired ? <RemoveButton path={path} label={label} /> : <span />;
  const name = (
    <span className={node ? 'key' : 'key muted'}>
      {caption !== label && <span className="key-words">{caption}</span>}
      {caption !== capitalise(label) && (
        <code>
          <Breakable name={label} />
        </code>
      )}
    </span>
  );
  const description = <p className="description">{schema.description}</p>;
  if (isWide) {
    return (
      <Place field={field} className="wide-field">
        <div className="field">
          {name}
          {description}
          {remove}
        </div>
        <div className="nested">
          <Field {...field} />
        </div>
      </Place>
    );
  }
  return (
    <Place field={field} className="field">
      {name}
      <div className="control row">
        <Field {...field} emptyRemoves />
      </div>
      {description}
      {remove}
    </Place>
  );
}

/** Rows are in the schema's order, and stay once shown, so that none moves while it is being typed in. */
export function ObjectField({ path, node, schema, except = [] }: FieldProps & { except?: string[] }): ReactNode {
  const declared = Object.keys(schema.properties ?? {}).filter((key) => !except.includes(key));
  const present = entriesOf(node)
    .map(({ key }) => key)
    .filter((key) => !except.includes(key));
  const [seen, setSeen] = useState<readonly string[]>([
    ...(schema.required ?? []),
    ...(declared.length <= FEW_FIELDS && path.length <= 2 ? declared : []),
  ]);
  if (present.some((key) => !seen.includes(key))) setSeen([...seen, ...present]);
  const keys = [...new Set([...declared.filter((key) => seen.includes(key)), ...present])];
  const unset = declared.filter((key) => !keys.includes(key));

  const reveal = (key: string): void => {
    setSeen([...seen, key]);
    requestAnimationFrame(() =>
      document
        .querySelector<HTMLElement>(
          `[data-path="${CSS.escape(pathKey([...path, key]))}"] :is(input, textarea, .nested button, .control button)`,
        )
        ?.focus(),
    );
  };
  const choose = (): Promise<void> =>
    showPicker(
      'Add a field',
      unset.map((name) => ({
        name: briefNameAndId({ id: name, name: labelOfKey(schema, name) }),
        detail: propertySchema(schema, name).description,
        run: () => reveal(name),
      })),
    );
  return (
    <div className="fields">
      {keys.map((key) => (
        <FieldRow
          key={key}
          path={[...path, key]}
          node={nodeAt(node, key)}
          schema={propertySchema(schema, key)}
          label={key}
          caption={labelOfKey(schema, key)}
          isRequired={schema.required?.includes(key) ?? false}
        />
      ))}
      {unset.length > 0 && (
        <Button className="add" variant="quiet" icon={Plus} onClick={choose}>
          Add a field
        </Button>
      )}
    </div>
  );
}
