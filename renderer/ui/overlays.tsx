import './overlays.css';
import { Fragment, type ReactNode } from 'react';
import { create } from 'zustand';

export type Close<Result = never> = (result?: Result) => void;

const useOverlays = create<{ id: number; content: ReactNode }[]>(() => []);
let count = 0;

/** Shows a dialog or a menu until it closes itself, then gives its result and returns the focus. */
export function showOverlay<Result = never>(render: (close: Close<Result>) => ReactNode): Promise<Result | undefined> {
  const id = count++;
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const close: Close<Result> = (result) => {
      useOverlays.setState((shown) => shown.filter((overlay) => overlay.id !== id), true);
      setTimeout(() => {
        if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
        resolve(result);
      });
    };
    useOverlays.setState((shown) => [...shown, { id, content: render(close) }], true);
  });
}

export function hasOverlay(): boolean {
  return useOverlays.getState().length > 0;
}

export function useHasOverlay(): boolean {
  return useOverlays((shown) => shown.length > 0);
}

export function Overlays(): ReactNode {
  return useOverlays().map(({ id, content }) => <Fragment key={id}>{content}</Fragment>);
}
