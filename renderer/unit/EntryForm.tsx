import { ArrowUpRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { EntryAt } from '../../app/workbench/units/unit-view.ts';
import { ConflictBanner } from '../documents/ConflictBanner.tsx';
import type { TextDocument } from '../documents/text-document.ts';
import { useDocument } from '../documents/use-document.ts';
import { Field, Place } from '../form/Field.tsx';
import { ObjectField } from '../form/ObjectField.tsx';
import { FormContext, type FieldProps, useForm, useFormState } from '../form/context.ts';
import { nodeAt, propertySchema } from '../form/tree.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { ErrorNotice } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';

interface EntryFormProps {
  entry: EntryAt;
  /** The fields that are always in view, with what they are called. */
  main?: Record<string, string>;
  /** The fields that the page has better controls for. */
  except?: string[];
  /** What the fold with all other fields is called. */
  rest: string;
}

function Fields({ entry: { file, section, index }, main = {}, except = [], rest }: EntryFormProps): ReactNode {
  const workspace = useWorkspace();
  const { root, findingsAt } = useForm();
  const schemas = useMod('schemas', {}).data;
  const path = [section, index];
  const node = nodeAt(root, ...path);
  const problems = findingsAt(path, true).filter(({ severity }) => severity !== 'info');
  const isFolded = (finding: (typeof problems)[number]): boolean =>
    !Object.keys(main).some((key) => findingsAt([...path, key], true).includes(finding));
  const [isOpen, setOpen] = useState(false);
  if (!schemas || !node) return null;

  const schema = propertySchema(schemas.gameplay, section).items ?? {};
  const fieldOf = (key: string): FieldProps => ({
    path: [...path, key],
    node: nodeAt(node, key),
    schema: propertySchema(schema, key),
    label: key,
  });
  return (
    <>
      <div className="stats">
        {Object.entries(main).map(([key, title]) => (
          <Place key={key} field={fieldOf(key)} className="labelled">
            <span className="muted" title={fieldOf(key).schema.description}>
              {title}
            </span>
            <div className="control row">
              <Field {...fieldOf(key)} emptyRemoves />
            </div>
          </Place>
        ))}
      </div>
      {!isOpen && <FindingNotices findings={problems.filter(isFolded)} />}
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{rest}</summary>
        {isOpen && (
          <>
            <FindingNotices
              findings={[path, ...except.map((key) => [...path, key])].flatMap((at) => findingsAt(at, at !== path))}
            />
            <ObjectField
              path={path}
              node={node}
              schema={schema}
              label={rest}
              except={[...Object.keys(main), ...except]}
            />
            <Button variant="quiet" icon={ArrowUpRight} onClick={() => workspace.show({ path: file, span: node })}>
              {shortPath(file)}
            </Button>
          </>
        )}
      </details>
    </>
  );
}

function OpenEntry({ document, ...props }: EntryFormProps & { document: TextDocument }): ReactNode {
  const { text, form } = useStore(document.store);
  useEffect(() => void document.parse(), [document, text]);
  const state = useFormState(document, form && 'root' in form ? form.root : undefined);
  return (
    <FormContext value={state}>
      <div className="entry-form" data-document={document.path}>
        <ConflictBanner document={document} />
        {state && <Fields {...props} />}
      </div>
    </FormContext>
  );
}

/** The fields of one entry, edited in whichever file holds it. */
export function EntryForm(props: EntryFormProps): ReactNode {
  const { document, error } = useDocument(props.entry.file);
  return document ? <OpenEntry document={document} {...props} /> : <ErrorNotice error={error} />;
}
