import { type FocusEvent, type KeyboardEvent, useEffect } from 'react';
import { useStore } from 'zustand';
import type { FieldRequest } from '../../main/api/change-requests.ts';
import { useWorkspace } from '../workspace/hooks.ts';
import type { Typed } from './typing.ts';

interface TypedField {
  typed: Typed | undefined;
  type: (text: string) => void;
  finish: () => Promise<void>;
  /** For the control, or an element around it: Enter and leaving finish it, and Escape gives it up. */
  handlers: {
    'data-finished': boolean;
    onBlur: (event: FocusEvent) => void;
    onKeyDown: (event: KeyboardEvent) => void;
  };
}

/** For every field that does not change its file with each keystroke. `field` tells it from all others of the mod. */
export function useTypedField(
  field: string,
  label: string,
  requestFor: (text: string) => FieldRequest | undefined,
): TypedField {
  const { typing } = useWorkspace();
  useEffect(() => () => void typing.finish(field), [typing, field]);
  const finish = (): Promise<void> => typing.finish(field, { alsoLeft: true });
  const typed = useStore(typing.store, (fields) => fields[field]);
  return {
    typed,
    type: (text) => typing.type(field, { label, text, request: requestFor(text) }),
    finish,
    handlers: {
      'data-finished': !typed || typed.state === 'applying',
      // A look into another window leaves the field active, and the word unfinished.
      onBlur: ({ target }) => void (document.activeElement !== target && typing.finish(field)),
      onKeyDown: (event) => {
        if (event.nativeEvent.isComposing || event.isDefaultPrevented()) return;
        if (event.key === 'Escape') typing.drop(field);
        if (event.key !== 'Enter' || event.shiftKey) return;
        event.preventDefault();
        void finish();
      },
    },
  };
}
