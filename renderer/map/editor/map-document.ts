import { replaceEqualDeep } from '@tanstack/react-query';
import { createStore } from 'zustand';
import { type MapEdit, afterEdit } from '../../../app/pure/maps/edits.ts';
import type { MapReading } from '../../../app/workbench/maps/map-editor.ts';
import { call } from '../../api/client.ts';
import type { TextDocument } from '../../documents/text-document.ts';

/**
 * A text document as a map. An edit shows at once, and is written into the text in the document's own order,
 * so undo and saving come after every stroke that was made before them.
 */
export class MapDocument {
  /** With the edits that are still being written. */
  readonly store = createStore<{ shown?: MapReading; error?: unknown }>(() => ({}));
  private read?: { text: string; reading: MapReading };
  private waiting: MapEdit[][] = [];

  constructor(
    private readonly mod: string,
    private readonly document: TextDocument,
  ) {}

  /** Takes up a text that was typed, undone or changed on disk. With `isStale`, also one that has not changed. */
  async refresh({ isStale = false } = {}): Promise<void> {
    const { text, path } = this.document;
    if (text === this.read?.text && !isStale) return;
    try {
      const reading = await call('readMap', { mod: this.mod, path, text });
      if (text !== this.document.text) return;
      this.read = { text, reading };
      this.show();
    } catch (error) {
      this.store.setState({ error });
    }
  }

  /** They are one step of undo. If they are refused, the board goes back, and this fails with the reason. */
  async edit(edits: MapEdit[], options?: { isTyping?: boolean }): Promise<void> {
    if (edits.length === 0) return;
    const settle = (): void => {
      this.waiting = this.waiting.filter((other) => other !== edits);
      this.show();
    };
    this.waiting.push(edits);
    this.show();
    try {
      await this.document.rewrite(
        (text) => call('editMap', { mod: this.mod, path: this.document.path, text, edits }),
        ({ text, map }) => {
          this.read = { text, reading: map };
          settle();
        },
        options,
      );
    } catch (error) {
      settle();
      throw error;
    }
  }

  private show(): void {
    const { reading } = this.read ?? {};
    const shown =
      reading && 'layout' in reading
        ? { ...reading, layout: this.waiting.flat().reduce(afterEdit, reading.layout) }
        : reading;
    // What is unchanged stays the same object, and is not drawn again.
    this.store.setState((state) => ({ shown: replaceEqualDeep(state.shown, shown), error: undefined }));
  }
}
