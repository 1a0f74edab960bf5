import type { ReactNode } from 'react';
import type { FileInfo } from '../../app/workbench/overview.ts';
import { useCommands } from '../commands/registry.ts';
import { CodeEditor } from '../editor/CodeEditor.tsx';
import { FormView } from '../form/FormView.tsx';
import { FileProblems } from '../problems/FindingNotice.tsx';
import { shortPath } from '../text.ts';
import { Pending } from '../ui/Notice.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useWorkspace } from '../workspace/hooks.ts';
import type { Mode, Tab } from '../workspace/tabs.ts';
import { ConflictBanner } from './ConflictBanner.tsx';
import { Encoding } from './Encoding.tsx';
import { useDocument } from './use-document.ts';

/** A text file: as a form if it has a schema, and as text. */
export function DocumentView({ file, tab }: { file: FileInfo; tab: Tab }): ReactNode {
  const { path, version } = file;
  // A campaign's schema serves completion only.
  const schema = file.schema === 'campaign' ? undefined : file.schema;
  const { tabs } = useWorkspace();
  const { document, error } = useDocument(path, version);

  // Each view opens at the place that the other was showing.
  const switchTo = (to: Mode, takesFocus = false): void => {
    const head = document?.state.selection.main.head ?? 0;
    tabs.change(path, {
      mode: to,
      target: { span: to === 'form' ? { start: head, end: head } : tab.target?.span, takesFocus },
    });
  };
  const mode = tab.mode === 'text' ? 'text' : 'form';
  const other = mode === 'form' ? 'text' : 'form';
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
        {schema && <Segmented label="View" options={{ form: 'Form', text: 'YAML' }} value={mode} onChange={switchTo} />}
        <span className="grow muted ellipsis">{shortPath(path)}</span>
        <Encoding document={document} />
      </div>
      <ConflictBanner document={document} />
      <FileProblems path={path} />
      {schema && mode === 'form' ? (
        <FormView document={document} schemaName={schema} target={tab.target} />
      ) : (
        <CodeEditor document={document} target={tab.target} />
      )}
    </>
  );
}
