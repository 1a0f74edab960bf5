import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { useWorkspace } from '../workspace/hooks.ts';
import type { TextDocument } from './text-document.ts';

/** Opens a text file. It tries again with each `version`, and when a closing tab may have taken the document along. */
export function useDocument(path: string, version?: string): { document?: TextDocument; error?: unknown } {
  const { documents, tabs } = useWorkspace();
  const tabCount = useStore(tabs.store, (state) => state.tabs.length);
  const [opened, setOpened] = useState<ReturnType<typeof useDocument>>({ document: documents.get(path) });
  useEffect(() => {
    documents.open(path).then(
      (document) => setOpened({ document }),
      (error: unknown) => setOpened({ error }),
    );
  }, [documents, path, version, tabCount]);
  return opened;
}
