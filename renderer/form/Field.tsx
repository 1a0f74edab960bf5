import { Link2, ListPlus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { IconButton } from '../ui/Button.tsx';
import { ListField } from './ListField.tsx';
import { ObjectField } from './ObjectField.tsx';
import { ScalarField } from './ScalarField.tsx';
import { TableField } from './TableField.tsx';
import { type FieldProps, useForm } from './context.ts';
import { allows, nodeAt, pathKey, textAt } from './tree.ts';

type Shape = 'alias' | 'scalar' | 'pair' | 'list' | 'object' | 'table';

/** What is in the file decides, so that nothing is hidden. The schema decides for what is not there yet. */
export function shapeOf({ node, schema }: Pick<FieldProps, 'node' | 'schema'>): Shape {
  if (node?.kind === 'alias' || node?.kind === 'scalar') return node.kind;
  const isUnset = !node || node.kind === 'null';
  if (isUnset ? schema.type === 'array' : node.kind === 'list')
    return schema.minItems === 2 && itemsOf(node).length <= 2 ? 'pair' : 'list';
  if (isUnset && !allows(schema, 'object')) return 'scalar';
  return schema.properties ? 'object' : 'table';
}

export function isInline(field: Pick<FieldProps, 'node' | 'schema'>): boolean {
  return ['alias', 'scalar', 'pair'].includes(shapeOf(field));
}

function PairField({ path, node, schema, label }: FieldProps): ReactNode {
  const { edit } = useForm();
  if (itemsOf(node).length < 2)
    return (
      <IconButton
        icon={ListPlus}
        label={`Set ${label}`}
        onClick={() => edit({ type: 'set', path, value: [textAt(node, 0) ?? 0, 0] })}
      />
    );
  return [0, 1].map((index) => (
    <ScalarField
      key={index}
      path={[...path, index]}
      node={nodeAt(node, index)}
      schema={schema.items ?? {}}
      label={`${label} ${index + 1}`}
    />
  ));
}

/** The control for a value of any shape. */
export function Field({ emptyRemoves, ...field }: FieldProps & { emptyRemoves?: boolean }): ReactNode {
  const { edit } = useForm();
  const { path, node, schema, label } = field;
  switch (shapeOf(field)) {
    case 'alias':
      return (
        <span className="row muted">
          <Link2 /> The same as <code>{node?.kind === 'alias' && node.text.replace('*', '&')}</code>
        </span>
      );
    case 'pair':
      return <PairField {...field} />;
    case 'list':
      return <ListField {...field} />;
    case 'object':
      return <ObjectField {...field} />;
    case 'table':
      return <TableField {...field} />;
    case 'scalar': {
      const text = textAt(node);
      const asList = (): Promise<void> =>
        edit({
          type: 'set',
          path,
          value: Array.from({ length: schema.minItems ?? 1 }, () =>
            /^\d+(\.\d+)?$/.test(text ?? '') ? Number(text) : (text ?? ''),
          ),
        });
      return (
        <>
          <ScalarField {...field} emptyRemoves={emptyRemoves} />
          {allows(schema, 'array') && text && (
            <IconButton
              className="on-hover"
              icon={ListPlus}
              label={`Make ${label} ${schema.maxItems === 2 ? 'a range' : 'a list'}`}
              onClick={asList}
            />
          )}
        </>
      );
    }
  }
}

export function RemoveButton({ path, label }: { path: YamlPath; label: string }): ReactNode {
  const { edit } = useForm();
  return (
    <IconButton
      className="on-hover"
      icon={Trash2}
      label={`Remove ${label}`}
      onClick={() => edit({ type: 'remove', path })}
    />
  );
}

/** Marks where a value is on the screen, and puts its findings under it. */
export function Place({
  field,
  className,
  children,
}: {
  field: FieldProps;
  className: string;
  children: ReactNode;
}): ReactNode {
  const findings = useForm().findingsAt(field.path, isInline(field));
  return (
    <div className="place" data-path={pathKey(field.path)} data-severity={findings[0]?.severity}>
      <div className={className}>{children}</div>
      <FindingNotices findings={findings} />
    </div>
  );
}
