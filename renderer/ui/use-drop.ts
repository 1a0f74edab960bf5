import { type DragEvent, useState } from 'react';

export type Drop = (dropped: DataTransfer) => unknown;

interface DropProps {
  'data-drop'?: boolean;
  onDragOver?: (event: DragEvent) => void;
  onDragLeave?: () => void;
  onDrop?: (event: DragEvent) => void;
}

/** Makes an element take drops. Of several inside each other, the innermost does. */
export function useDrop(drop: Drop | undefined): DropProps {
  const [isOver, setOver] = useState(false);
  if (!drop) return {};
  return {
    'data-drop': isOver,
    onDragOver(event) {
      setOver(!event.isDefaultPrevented());
      event.preventDefault();
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      setOver(false);
      if (!event.isDefaultPrevented()) drop(event.dataTransfer);
      event.preventDefault();
    },
  };
}
