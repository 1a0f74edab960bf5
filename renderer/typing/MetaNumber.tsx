import type { ReactNode } from 'react';
import { fileName } from '../../app/pure/mod-paths.ts';
import { useTypedField } from './use-typed-field.ts';

interface MetaNumberProps {
  label: string;
  /** The file whose `.meta` holds it, and its key there. */
  path: string;
  setting: string;
  value: number | undefined;
}

/** A whole number in a `.meta`. */
export function MetaNumber({ label, path, setting, value }: MetaNumberProps): ReactNode {
  const { typed, type, handlers } = useTypedField(`${path} ${setting}`, `${setting} of ${fileName(path)}`, (text) => {
    const number = Math.round(parseFloat(text));
    return Number.isSafeInteger(number) ? { type: 'setMeta', path, values: { [setting]: number } } : undefined;
  });
  return (
    <label className="row">
      {label}
      <input
        className="grow"
        type="number"
        value={typed?.text ?? value ?? ''}
        onChange={({ target }) => type(target.value)}
        {...handlers}
      />
    </label>
  );
}
