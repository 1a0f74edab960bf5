import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { useCommands } from '../commands/registry.ts';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import { FormView } from '../form/FormView.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Button } from '../ui/Button.tsx';
import { showMenu } from '../ui/Menu.tsx';
import { Pending } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import type { Mode, Tab } from '../workspace/tabs.ts';
import { ConflictBanner } from './ConflictBanner.tsx';
import type { TextDocument } from './text-document.ts';
import { useDocument } from './use-document.ts';

function Encoding({ document }: { document: TextDocument }): ReactNode {
  const { documents } = useWorkspace();
  const { encoding, lineEnding } = useStore(document.store, ({ info }) => info);
  const label = `${encoding.name.toUpperCase()}${encoding.bom ? ' with BOM' : ''} · ${lineEnding}`;
  if (encoding.name === 'utf-8' && !encoding.bom) return <span className="muted">{label}</span>;
  const convert = { title: 'Save as plain UTF-8', run: () => documents.settle('saveAsUtf8', document.path) };
  return (
    <Button variant="quiet" aria-haspopup="menu" onClick={({ currentTarget }) => showMenu(currentTarget, [convert])}>
      {label}
    </Button>
  );
}

/** A text file: as a form if it has a schema, and as text. */
export function DocumentView({ file: { path, schema, version }, tab }: { file: FileInfo; tab: Tab }): ReactNode {
  const { tabs } = useWorkspace();
  const { document, error } = useDocument(path, version);

  // Each view opens at the place that the other was showing.
  const switchTo = (mode: Mode, takesFocus = false): void => {
    const head = document?.state.selection.main.head ?? 0;
    tabs.change(path, {
      mode,
      target: { span: mode === 'form' ? { start: head, end: head } : tab.target?.span, takesFocus },
    });
  };
  const other = tab.mode === 'form' ? 'text' : 'form';
  useCommands(
    'mode',
    schema
      ? [
          {
            id: 'mode',
            menu: 'View',
            title: 'Switch Between Form and YAML',
            shortcut: 'CmdOrCtrl+E',
            run: () => switchTo(other, true),
          },
        ]
      : [],
  );

  if (!document) return <Pending error={error} />;
  return (
    <>
      <div className="toolbar">
        {schema && (
          <Segmented label="View" options={{ form: 'Form', text: 'YAML' }} value={tab.mode} onChange={switchTo} />
        )}
        <span className="grow muted ellipsis">{shortPath(path)}</span>
        <Encoding document={document} />
      </div>
      <ConflictBanner document={document} />
      <FileProblems path={path} />
      {schema && tab.mode === 'form' ? (
        <FormView document={document} schemaName={schema} target={tab.target} />
      ) : (
        <CodeEditor document={document} target={tab.target} />
      )}
    </>
  );
}
