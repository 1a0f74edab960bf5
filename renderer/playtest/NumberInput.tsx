import { type ReactNode, useState } from 'react';

interface NumberInputProps {
  label: string;
  /** In place of the label, on the screen. */
  caption?: ReactNode;
  value: number;
  max?: number;
  onChange: (value: number) => unknown;
}

/** A whole number from 0 up, which is given on Enter or on leaving it, since each change is a step. */
export function NumberInput({ label, caption = label, value, max = 999_999, onChange }: NumberInputProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const finish = (): void => {
    const number = Math.min(Math.max(Math.round(Number(typed || value)), 0), max);
    if (typed && number !== value) onChange(number);
    setTyped(undefined);
  };
  return (
    <label className="row number-input">
      {caption}
      <input
        type="number"
        aria-label={label}
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={finish}
        onKeyDown={({ key }) => key === 'Enter' && finish()}
      />
    </label>
  );
}
