import { createContext, use } from 'react';
import { type StoreApi, createStore } from 'zustand';
import type { MapEdit } from '../../../app/pure/maps/edits.ts';
import { triggerTitle } from '../../../app/pure/trigger-titles.ts';
import { listOf, quote } from '../../../app/pure/wording.ts';
import type { EditableMap } from '../../../app/workbench/maps/map-editor.ts';
import type { MapChoices } from '../../../app/workbench/maps/map-choices.ts';
import type { Pieces } from '../../../app/workbench/playtest/pieces.ts';
import type { TextDocument } from '../../documents/text-document.ts';
import { MapDocument } from './map-document.ts';
import type { Scene } from './strokes.ts';
import { FIRST_HAND, type Hand } from './tools.ts';

interface OpenMap {
  map: MapDocument;
  hand: StoreApi<Hand>;
}

const opened = new WeakMap<TextDocument, OpenMap>();

/** It lasts as long as the tab, so a look at the YAML or a match leaves the tools as they were. */
export function openMap(mod: string, document: TextDocument): OpenMap {
  const open = opened.get(document) ?? { map: new MapDocument(mod, document), hand: createStore(() => FIRST_HAND) };
  opened.set(document, open);
  return open;
}

/** What all parts of the editor share. */
export interface Editor extends EditableMap, Scene {
  pieces: Pieces;
  choices: MapChoices;
  hand: StoreApi<Hand>;
  edit: (edits: MapEdit[], options?: { isTyping?: boolean }) => Promise<void>;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error('This view needs an open map.');
  return editor;
}

/** An undo may have taken away the player, the location or the tile that the hand had. Beside a panel without a palette, it only selects. */
export function withinMap(hand: Hand, { layout }: Scene): Hand {
  const { width, height, players, locations } = layout;
  const { x, y } = hand.cursor;
  return {
    ...hand,
    tool: hand.panel === hand.layer ? hand.tool : 'select',
    owner: Math.min(hand.owner, players.length - 1),
    location: (locations.find(({ id }) => id === hand.location) ?? locations[0])?.id,
    cursor: x < width && y < height ? hand.cursor : { x: Math.min(x, width - 1), y: Math.min(y, height - 1) },
  };
}

export function handOf(editor: Editor): Hand {
  return withinMap(editor.hand.getState(), editor);
}

const MOST_LISTED = 5;

/** As a list in words, which is empty if none does. */
export function triggersNaming({ mentions }: Editor, kind: 'player' | 'location', id: number): string {
  const titles = mentions.flatMap((one) =>
    one.kind === kind && one.id === id ? quote(triggerTitle(one.trigger)) : [],
  );
  return listOf(titles, { most: MOST_LISTED });
}
