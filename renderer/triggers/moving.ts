import { type DragEvent, useState } from 'react';
import type { YamlPath } from '../../app/edit/yaml/operation.ts';
import type { StepKind } from '../../app/mod/triggers/vocabulary.ts';
import { type FormState, useForm } from '../form/context.ts';
import { pathKey, startsWith } from '../form/tree.ts';

/** Once it is drawn: the first of its pickers, or else its handle. */
export function focusStep(path: YamlPath, selector = '.grip'): void {
  requestAnimationFrame(() => {
    const step = document.querySelector(`.composer [data-path="${CSS.escape(pathKey(path))}"]`);
    (step?.querySelector<HTMLElement>(selector) ?? step?.querySelector<HTMLElement>('.grip'))?.focus();
  });
}

/** `to` is a place in the file as it is before the move. The focus goes along. */
export async function moveStep({ edit }: FormState, path: YamlPath, to: YamlPath): Promise<void> {
  if (startsWith(to, path)) return;
  await edit({ type: 'move', path, to });
  const last = path.length - 1;
  const isBehind = startsWith(to, path.slice(0, last)) && Number(to[last]) > Number(path[last]);
  focusStep(isBehind ? to.with(last, Number(to[last]) - 1) : to);
}

// A target can read only the types of what is over it, so the type tells a condition from an action.
const dragType = (kind: StepKind): string => `application/x-groovebench-${kind}`;

export function startDragging({ dataTransfer, currentTarget }: DragEvent, kind: StepKind, path: YamlPath): void {
  dataTransfer.setData(dragType(kind), pathKey(path));
  dataTransfer.effectAllowed = 'move';
  dataTransfer.setDragImage(currentTarget.parentElement ?? currentTarget, 0, 0);
}

type Side = 'before' | 'after';

interface StepTarget {
  'data-drop'?: Side;
  onDragOver: (event: DragEvent) => void;
  onDragLeave: () => void;
  onDrop: (event: DragEvent) => void;
}

/** For a row that takes a dragged step before it, or with `hasAfter` on the nearer side. */
export function useStepTarget(kind: StepKind, path: YamlPath, hasAfter: boolean): StepTarget {
  const form = useForm();
  const [side, setSide] = useState<Side>();
  const sideOf = ({ clientY, currentTarget }: DragEvent): Side => {
    const { top, height } = currentTarget.getBoundingClientRect();
    return hasAfter && clientY > top + height / 2 ? 'after' : 'before';
  };
  return {
    'data-drop': side,
    onDragOver: (event) => {
      if (!event.dataTransfer.types.includes(dragType(kind))) return;
      event.preventDefault();
      setSide(sideOf(event));
    },
    onDragLeave: () => setSide(undefined),
    onDrop: (event) => {
      const dragged = event.dataTransfer.getData(dragType(kind));
      setSide(undefined);
      if (dragged === '') return;
      event.preventDefault();
      const to = sideOf(event) === 'after' ? path.with(-1, Number(path.at(-1)) + 1) : path;
      void moveStep(form, JSON.parse(dragged) as YamlPath, to);
    },
  };
}
