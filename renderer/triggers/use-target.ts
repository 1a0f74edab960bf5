import { type RefObject, useEffect, useRef } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import type { TextDocument } from '../documents/text-document.ts';
import { pathAt, pathKey } from '../form/tree.ts';
import type { Tab } from '../workspace/tabs.ts';

export function pathOfTarget(document: TextDocument, target: Tab['target']): YamlPath | undefined {
  const { form } = document.store.getState();
  if (!target?.span || !form || !('root' in form)) return undefined;
  const { start } = target.span;
  // A link to a line starts before its dash.
  return pathAt(form.root, start + document.text.slice(start).search(/[^\s-]|$/));
}

/** Scrolls the element that gets the ref to the place that a link leads to, once that is drawn. */
export function useTarget(
  document: TextDocument,
  target: Tab['target'],
  isDrawn: boolean,
): RefObject<HTMLDivElement | null> {
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const path = isDrawn ? pathOfTarget(document, target) : undefined;
    const place = path
      ?.map((_, depth) =>
        scroller.current?.querySelector(`[data-path="${CSS.escape(pathKey(path.slice(0, depth + 1)))}"]`),
      )
      .findLast(Boolean);
    place?.scrollIntoView({ block: 'nearest' });
    if (target?.takesFocus) place?.querySelector<HTMLElement>('.grip, select')?.focus();
  }, [document, target, isDrawn]);
  return scroller;
}
