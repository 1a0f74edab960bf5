import { type ReactNode, useState } from 'react';
import { Field, Place, RemoveButton, isInline } from './Field.tsx';
import { AddBox } from './ListField.tsx';
import { useChoices } from './ScalarField.tsx';
import { type FieldProps, useForm } from './context.ts';
import { allows, blankValue, entriesOf, pathKey } from './tree.ts';

/** A key is renamed when it is finished, since half of one may be another's name. */
function KeyField({ path, label }: FieldProps): ReactNode {
  const { edit } = useForm();
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed && typed !== label) void edit({ type: 'rename', path, key: typed }).finally(() => setTyped(undefined));
    else setTyped(undefined);
  };
  return (
    <input
      className="key mono"
      aria-label={`Key ${label}`}
      spellCheck={false}
      value={typed ?? label}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={commit}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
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
  const { edit } = useForm();
  const schema = additionalProperties || {};
  const entries = entriesOf(node);
  const choices = useChoices(propertyNames?.['x-refers'] ?? propertyNames?.['x-defines']).filter(
    ({ name }) => !entries.some(({ key }) => key === name),
  );
  const add = async (key: string): Promise<void> => {
    if (!entries.some((entry) => entry.key === key))
      await edit({ type: 'set', path: [...path, key], value: blankValue(schema) });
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
      <AddBox label={`Add to ${label}`} options={choices} onAdd={add} />
    </div>
  );
}
