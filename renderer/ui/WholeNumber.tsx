import { type ReactNode, useState } from 'react';
import { toast } from './Toasts.tsx';

interface WholeNumberProps {
  label: string;
  value: number | undefined;
  least?: number;
  most: number;
  disabled?: boolean;
  onChange: (value: number) => void;
}

/** It reports each number that is in range. Other text is marked, and on leaving the field it goes, with the reason. */
export function WholeNumber({ label, value, least = 1, most, disabled, onChange }: WholeNumberProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const fits = (text: string): boolean => /^-?\d+$/.test(text) && least <= Number(text) && Number(text) <= most;
  const isRefused = typed !== undefined && !/^-?$/.test(typed) && !fits(typed);
  const finish = (): void => {
    if (isRefused) toast({ message: `${label} must be a whole number from ${least} to ${most}.`, severity: 'info' });
    setTyped(undefined);
  };
  return (
    <input
      className="whole-number"
      inputMode="numeric"
      aria-label={label}
      title={label}
      disabled={disabled}
      value={typed ?? value ?? ''}
      onFocus={({ target }) => target.select()}
      aria-invalid={isRefused}
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
      onChange={({ target: { value: text } }) => {
        setTyped(text);
        if (fits(text)) onChange(Number(text));
      }}
    />
  );
}
