import { useEffect } from 'react';
import type { Span } from '../../app/pure/line-index.ts';
import type { Tile } from '../../app/pure/tiles.ts';
import { call } from '../api/client.ts';
import type { TextDocument } from '../documents/text-document.ts';
import { useWorkspace } from '../workspace/hooks.ts';
import type { Mode, Tab } from '../workspace/tabs.ts';
import { openMap } from './editor/editor.ts';

/** The jumps whose view has been chosen. */
const settled = new WeakSet<Span>();

async function tileOfProblem(mod: string, path: string, { start, end }: Span): Promise<Tile | undefined> {
  const findings = await call('mapFindings', { mod, path }).catch(() => []);
  return findings.find(({ span }) => span?.start === start && span.end === end)?.tile;
}

function isInTriggers(text: string, { end }: Span): boolean {
  return (
    text
      .slice(0, end)
      .match(/^\w+(?=:)/gm)
      ?.at(-1) === 'triggers'
  );
}

/**
 * A jump to a place in a map's text needs a view that has that place: the board for a problem on a tile, the composer
 * for a trigger, and otherwise the YAML. Undefined until that is known.
 */
export function useMode({ id, mode, target }: Tab, document: TextDocument | undefined): Mode | undefined {
  const { mod, tabs } = useWorkspace();
  const span = mode === 'text' ? undefined : target?.span;
  const takesFocus = target?.takesFocus ?? false;
  const isSettled = !span || (mode === 'triggers' && settled.has(span));
  useEffect(() => {
    if (isSettled || !document) return undefined;
    let isWanted = true;
    void tileOfProblem(mod, id, span).then((tile) => {
      if (!isWanted) return;
      settled.add(span);
      if (tile) openMap(mod, document).hand.setState({ cursor: tile });
      const inText = isInTriggers(document.text, span) ? 'triggers' : 'text';
      tabs.change(id, tile ? { mode: 'form', target: { takesFocus } } : { mode: inText });
    });
    return () => void (isWanted = false);
  }, [mod, tabs, id, document, span, takesFocus, isSettled]);
  return isSettled ? mode : undefined;
}
