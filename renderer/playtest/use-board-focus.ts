import { type HTMLAttributes, type RefObject, type SyntheticEvent, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { useHasOverlay } from '../ui/overlays.tsx';
import { useWorkspace } from '../workspace/hooks.ts';

/**
 * The keys of a match work on the board, so it takes the focus back from a control that was used with the pointer.
 * Whoever goes by keyboard keeps their place. Gives the props of the element around the board and its controls.
 */
export function useBoardFocus(): HTMLAttributes<HTMLDivElement> & { ref: RefObject<HTMLDivElement | null> } {
  const { playtest } = useWorkspace();
  const ref = useRef<HTMLDivElement>(null);
  const isPointing = useRef(false);
  const wantsFocus = useStore(playtest.store, (state) => state.wantsFocus);
  const hasOverlay = useHasOverlay();
  useEffect(() => {
    if (!wantsFocus || hasOverlay) return;
    ref.current?.querySelector<HTMLElement>('.board')?.focus();
    playtest.store.setState({ wantsFocus: false });
  }, [playtest, wantsFocus, hasOverlay]);

  const after = (controls: string) => (event: SyntheticEvent) => {
    if (isPointing.current && (event.target as Element).closest(controls)) playtest.focusBoard();
  };
  return {
    ref,
    onPointerDownCapture: () => (isPointing.current = true),
    onKeyDownCapture: () => (isPointing.current = false),
    onClick: after('button, [type=range], [type=radio]'),
    onChange: after('select'),
  };
}
