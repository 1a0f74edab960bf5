import type { ReactNode } from 'react';
import type { YamlOperation } from '../../app/edit/yaml/operation.ts';
import { entriesOf } from '../../app/pure/yaml-tree.ts';
import { useTypedField } from '../typing/use-typed-field.ts';
import { AddBox } from './AddBox.tsx';
import { Field, Place, RemoveButton, isInline } from './Field.tsx';
import { useChoices } from './ScalarField.tsx';
import { type FieldProps, useForm } from './context.ts';
import { allows, blankValue, pathKey } from './tree.ts';

/** A key is renamed when it is finished, since half of one may be another's name. */
function KeyField({ path, label }: FieldProps): ReactNode {
  const { file } = useForm();
  const { typed, type, handlers } = useTypedField(`${file} ${pathKey(path)} key`, `the key ${label}`, (key) =>
    key === '' || key === label
      ? undefined
      : { type: 'editYaml', path: file, operation: { type: 'rename', path, key } },
  );
  return (
    <input
      className="key mono"
      aria-label={`Key ${label}`}
      spellCheck={false}
      value={typed?.text ?? label}
      onChange={({ target }) => type(target.value)}
      {...handlers}
    />
  );
}

/** Keys that the modder chooses, each with a value. */
export function TableField({
  path,
  node,
  schema: { additionalProperties, propertyNames },
  label,
}: FieldProps): ReactNode {
  const schema = additionalProperties || {};
  const entries = entriesOf(node);
  const choices = useChoices(propertyNames?.['x-refers'] ?? propertyNames?.['x-defines']).filter(
    ({ name }) => !entries.some(({ key }) => key === name),
  );
  const addition = (key: string): YamlOperation | undefined =>
    entries.some((entry) => entry.key === key)
      ? undefined
      : { type: 'set', path: [...path, key], value: blankValue(schema) };
  const selectValue = (key: string): void => {
    requestAnimationFrame(() =>
      document
        .querySelector<HTMLInputElement>(
          `[data-path="${CSS.escape(pathKey([...path, key]))}"] .control :is(input, textarea)`,
        )
        ?.select(),
    );
  };
  return (
    <div
      className="pairs"
      data-compact={allows(schema, 'number') || allows(schema, 'integer')}
      data-prose={schema['x-format'] === 'prose'}
    >
      {entries.map(({ key, value }, index) => {
        const field = { path: [...path, key], node: value, schema, label: key };
        return (
          <Place key={index} field={field} className="pair item">
            <KeyField {...field} />
            <div className={isInline(field) ? 'control row' : 'control'}>
              <Field {...field} />
            </div>
            <RemoveButton {...field} />
          </Place>
        );
      })}
      <AddBox path={path} label={label} options={choices} operationFor={addition} onPicked={selectValue} />
    </div>
  );
}
