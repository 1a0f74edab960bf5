import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { useEditor, withinMap } from './editor.ts';
import type { Hand } from './tools.ts';

/** Only these keys, so that a panel is not drawn again with each move of the pointer. None of them may be the cursor. */
export function useHand<Key extends Exclude<keyof Hand, 'cursor'>>(...keys: Key[]): Pick<Hand, Key> {
  const editor = useEditor();
  return useStore(
    editor.hand,
    useShallow((hand) => {
      const fitting = withinMap(hand, editor);
      return Object.fromEntries(keys.map((key) => [key, fitting[key]])) as Pick<Hand, Key>;
    }),
  );
}
