import { type ReactNode, useState } from 'react';

interface WholeNumberProps {
  label: string;
  value: number | undefined;
  least?: number;
  most: number;
  disabled?: boolean;
  onChange: (value: number) => void;
}

/** It reports each number that is in range. Other text stays only while it is being typed. */
export function WholeNumber({ label, value, least = 1, most, disabled, onChange }: WholeNumberProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      className="whole-number"
      inputMode="numeric"
      aria-label={label}
      title={label}
      disabled={disabled}
      value={typed ?? value ?? ''}
      onFocus={({ target }) => target.select()}
      onBlur={() => setTyped(undefined)}
      onChange={({ target: { value: text } }) => {
        setTyped(text);
        if (/^-?\d+$/.test(text) && least <= Number(text) && Number(text) <= most) onChange(Number(text));
      }}
    />
  );
}
