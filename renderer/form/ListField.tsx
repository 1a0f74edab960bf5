import { ArrowDown, ArrowUp, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { AddBox } from './AddBox.tsx';
import { Field, Place, RemoveButton, isInline } from './Field.tsx';
import { useChoices } from './ScalarField.tsx';
import { type FieldProps, useForm } from './context.ts';
import { blankValue, textAt, titleOf } from './tree.ts';

/** An index that appends, even if the list has grown since it was drawn. */
const PAST_THE_END = Number.MAX_SAFE_INTEGER;

export function ItemButtons({ path, label, count }: Pick<FieldProps, 'path' | 'label'> & { count: number }): ReactNode {
  const { edit } = useForm();
  const index = Number(path.at(-1));
  const swap = (first: number): Promise<void> => edit({ type: 'swap', path: path.with(-1, first) });
  return (
    <span className="item-buttons">
      {index > 0 && (
        <IconButton className="on-hover" icon={ArrowUp} label={`Move ${label} up`} onClick={() => swap(index - 1)} />
      )}
      {index < count - 1 && (
        <IconButton className="on-hover" icon={ArrowDown} label={`Move ${label} down`} onClick={() => swap(index)} />
      )}
      <RemoveButton path={path} label={label} />
    </span>
  );
}

export function ListField({ path, node, schema: { items: schema = {} }, label }: FieldProps): ReactNode {
  const { edit } = useForm();
  const items = itemsOf(node);
  const choices = useChoices(schema['x-within'] ? undefined : (schema['x-refers'] ?? schema['x-defines'])).filter(
    ({ name }) => !items.some((item) => textAt(item) === name),
  );
  const end = [...path, PAST_THE_END];
  return (
    <div className="list column grow">
      {items.map((item, index) => {
        const field = { path: [...path, index], node: item, schema, label: `${label} ${index + 1}` };
        const buttons = <ItemButtons {...field} count={items.length} />;
        if (isInline(field))
          return (
            <Place key={index} field={field} className="item row">
              <Field {...field} />
              {buttons}
            </Place>
          );
        return (
          <Place key={index} field={field} className="entry-card">
            <header className="item row">
              <strong className="grow ellipsis">{titleOf(item) ?? field.label}</strong>
              {buttons}
            </header>
            <Field {...field} />
          </Place>
        );
      })}
      {isInline({ node: undefined, schema }) && schema.type !== 'array' ? (
        <AddBox
          path={path}
          label={label}
          options={choices}
          operationFor={(value) => ({ type: 'set', path: end, value })}
        />
      ) : (
        <Button
          className="add"
          variant="quiet"
          icon={Plus}
          onClick={() => edit({ type: 'set', path: end, value: blankValue(schema) })}
        >
          Add to {label}
        </Button>
      )}
    </div>
  );
}
