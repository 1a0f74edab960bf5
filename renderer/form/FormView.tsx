import './form.css';
import { FileWarning } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import type { SchemaName } from '../../app/mod/schema/load.ts';
import type { Schema } from '../../app/mod/schema/schema.ts';
import { itemsOf } from '../../app/pure/yaml-tree.ts';
import type { FormNode } from '../../app/workbench/form.ts';
import { EventTimeline } from '../audio/EventTimeline.tsx';
import { symbolMenu } from '../authoring/symbol-actions.tsx';
import type { TextDocument } from '../documents/text-document.ts';
import { FindingNotices } from '../problems/FindingNotice.tsx';
import { Composer } from '../triggers/Composer.tsx';
import { MapTriggers } from '../triggers/MapTriggers.tsx';
import { Button } from '../ui/Button.tsx';
import { NameAndId } from '../ui/NameAndId.tsx';
import { Empty, Pending } from '../ui/Notice.tsx';
import { useMod, useWorkspace } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import { usePlayerNames } from '../workspace/player-names.ts';
import { Field } from './Field.tsx';
import { ItemButtons } from './ListField.tsx';
import { Outline, pagesOf } from './Outline.tsx';
import { FormContext, useForm, useFormState } from './context.ts';
import { nodeAt, pathAt, pathKey, propertySchema, startsWith, textAt, titleOf } from './tree.ts';

interface FormViewProps {
  document: TextDocument;
  schemaName: SchemaName;
  target: Tab['target'];
}

export function FormView(props: FormViewProps): ReactNode {
  const { document, schemaName } = props;
  const workspace = useWorkspace();
  const { text, form } = useStore(document.store);
  const schema = useMod('schemas', {}).data?.[schemaName];
  useEffect(() => void document.parse(), [document, text]);
  if (!form || !schema) return <Pending />;
  if ('root' in form && schemaName === 'triggers') return <Composer {...props} root={form.root} />;
  if ('root' in form && schemaName === 'map') return <MapTriggers {...props} root={form.root} />;
  if ('root' in form) return <Form {...props} root={form.root} schema={schema} />;
  const { message, hint, line, offset } = form.error;
  return (
    <Empty icon={FileWarning} title={`Line ${line}: ${message}`} hint={hint}>
      <Button
        variant="primary"
        onClick={() => workspace.show({ path: document.path, span: { start: offset, end: offset } }, { mode: 'text' })}
      >
        Fix it in the YAML
      </Button>
    </Empty>
  );
}

function Page({ path, schema: whole }: { path: YamlPath; schema: Schema }): ReactNode {
  const workspace = useWorkspace();
  const { root, findingsAt } = useForm();
  const names = usePlayerNames();
  const [section, index] = path;
  const node = nodeAt(root, ...path);
  const outer = section === undefined ? whole : propertySchema(whole, String(section));
  const schema = index === undefined ? outer : (outer.items ?? {});
  const title = (index === undefined ? undefined : titleOf(node)) ?? outer.title ?? String(section);
  const [kind, name] = [schema.properties?.id?.['x-defines'], textAt(node, 'id')];
  return (
    <>
      <header className="page-title item row">
        <div className="grow">
          <h2 className="prose">
            <NameAndId named={names.entry({ section: String(section), kind, label: title })} />{' '}
            <span className="muted">{textAt(node, 'class') && textAt(node, 'faction')}</span>
          </h2>
          <p className="muted">{outer.description}</p>
        </div>
        {kind &&
          name &&
          symbolMenu(workspace, { kind, name }).map((item) => (
            <Button key={item.title} variant="quiet" onClick={item.run}>
              {item.title}
            </Button>
          ))}
        {index !== undefined && (
          <ItemButtons path={path} label={title} count={itemsOf(nodeAt(root, section ?? '')).length} />
        )}
      </header>
      <FindingNotices
        findings={[...path.map((_, depth) => path.slice(0, depth)), path].flatMap((around) => findingsAt(around))}
      />
      <Field path={path} node={node} schema={schema} label={title} />
    </>
  );
}

function Form({
  document,
  schemaName,
  target,
  root,
  schema,
}: FormViewProps & { root: FormNode; schema: Schema }): ReactNode {
  const { tabs } = useWorkspace();
  const form = useFormState(document, root);

  // A jump is turned into a path once, so that later edits do not move it.
  const [shown, setShown] = useState<{ target?: Tab['target']; path: YamlPath }>({ path: [] });
  if (shown.target !== target) setShown({ target, path: target?.span ? pathAt(root, target.span.start) : shown.path });
  const pages = schemaName === 'gameplay' || schemaName === 'strings' ? pagesOf(root) : undefined;
  const page = pages
    ? (pages.find((path) => startsWith(shown.path, path)) ??
      pages.findLast(([section]) => section === shown.path[0]) ??
      pages[0])
    : [];
  const select = (path: YamlPath): void => {
    const { form: latest } = document.store.getState();
    const node = latest && 'root' in latest ? nodeAt(latest.root, ...path) : undefined;
    const next = { span: node && { start: node.start, end: node.end }, takesFocus: false };
    setShown({ target: next, path });
    tabs.change(document.path, { target: next });
  };

  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const selectors = shown.path.map(
      (_, depth) => `[data-path="${CSS.escape(pathKey(shown.path.slice(0, depth + 1)))}"]`,
    );
    const place = selectors.map((selector) => scroller.current?.querySelector(selector)).findLast(Boolean);
    place?.scrollIntoView({ block: 'center' });
    if (shown.target?.takesFocus)
      (place ?? scroller.current)
        ?.querySelector<HTMLElement>('.control :is(input, textarea), .item :is(input, textarea)')
        ?.focus();
  }, [shown]);

  return (
    <FormContext value={form}>
      {schemaName === 'audio-event' && <EventTimeline root={root} />}
      <div className="split grow" data-document={document.path}>
        {pages && <Outline schema={schema} page={page} onSelect={select} />}
        <div key={page && pathKey(page)} ref={scroller} className="form grow scroll">
          {page ? (
            <Page path={page} schema={schema} />
          ) : (
            <Empty title="This file has no entries yet." hint="Add one at the bottom left." />
          )}
        </div>
      </div>
    </FormContext>
  );
}
