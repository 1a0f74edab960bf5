import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { type DragEvent, type ReactNode, useEffect, useRef } from 'react';
import { droppedUploads } from '../api/transfer.ts';
import { type ModSymbol, renameSymbol, showUsages } from '../authoring/symbol-actions.tsx';
import { useCommands } from '../commands/registry.ts';
import type { TextDocument } from '../documents/text-document.ts';
import { importFiles } from '../explorer/dropping.ts';
import { toast } from '../ui/Toasts.tsx';
import { useFindings, useWorkspace } from '../workspace/hooks.ts';
import type { Tab } from '../workspace/tabs.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { explainAt, goToDefinition } from './go-to-definition.ts';

/** A jump is made once, not again each time its tab comes back. */
const reached = new WeakSet<object>();

export function CodeEditor({ document, target }: { document: TextDocument; target: Tab['target'] }): ReactNode {
  const workspace = useWorkspace();
  const parent = useRef<HTMLDivElement>(null);
  const findings = useFindings(document.path);

  useEffect(() => {
    const { state } = document;
    const scrollTo = EditorView.scrollIntoView(state.selection.main, { y: 'center' });
    return document.attach(
      new EditorView({
        state,
        scrollTo,
        parent: parent.current ?? undefined,
        dispatchTransactions: (transactions) => document.accept(transactions),
      }),
    );
  }, [document]);

  useEffect(() => {
    const within = (offset: number): number => Math.min(offset, document.state.doc.length);
    const diagnostics = findings.flatMap((finding): Diagnostic[] => {
      const { span, severity, message, hint, rule, fix } = finding;
      if (!span) return [];
      const actions = fix && [{ name: fix.title, apply: () => void workspace.applyFix(finding) }];
      return [
        {
          from: within(span.start),
          to: within(span.end),
          severity,
          message: `${message}\n${hint}`,
          source: rule,
          actions,
        },
      ];
    });
    document.dispatch(setDiagnostics(document.state, diagnostics));
  }, [document, findings, workspace]);

  useEffect(() => {
    if (!target || reached.has(target)) return;
    reached.add(target);
    const { doc } = document.state;
    if (target.span) {
      const anchor = Math.min(target.span.start, doc.length);
      const head = target.span.end <= doc.lineAt(anchor).to ? target.span.end : anchor;
      document.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    }
    if (target.takesFocus) document.view?.focus();
  }, [document, target]);

  const fixAtCursor = (): unknown => {
    const { number } = document.state.doc.lineAt(document.state.selection.main.head);
    const finding = findings.find(({ line, fix }) => fix && line === number);
    if (!finding) toast({ severity: 'info', message: 'Nothing on this line has a quick fix.' });
    return finding && workspace.applyFix(finding);
  };
  const withSymbol = async (act: (workspace: Workspace, symbol: ModSymbol) => unknown): Promise<unknown> => {
    const symbol = (await explainAt(workspace, document.path, document.state))?.symbol;
    if (!symbol)
      toast({ severity: 'info', message: 'Put the cursor on an id, a string key or the name of an asset first.' });
    return symbol && act(workspace, symbol);
  };
  useCommands('text', [
    { id: 'usages', menu: 'Edit', title: 'Find Usages', shortcut: 'Shift+F12', run: () => withSymbol(showUsages) },
    { id: 'rename', menu: 'Edit', title: 'Rename…', shortcut: 'Shift+F2', run: () => withSymbol(renameSymbol) },
    { id: 'quick-fix', menu: 'Edit', title: 'Quick Fix', shortcut: 'CmdOrCtrl+.', run: fixAtCursor },
    {
      id: 'definition',
      menu: 'Edit',
      title: 'Go to Definition',
      shortcut: 'F12',
      run: () => goToDefinition(workspace, document.path, document.state),
    },
  ]);

  // The editor would paste a dropped file's text. It is imported instead, as anywhere else in the window.
  const importDropped = (event: DragEvent): void => {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    void droppedUploads(event.dataTransfer).then((files) => importFiles(workspace, files));
  };
  return <div ref={parent} className="grow" onDropCapture={importDropped} />;
}
