import { type ReactNode, useId } from 'react';

interface SegmentedProps<Value extends string> {
  label: string;
  /** The text of each value. */
  options: Record<Value, string>;
  value: string | undefined;
  onChange: (value: NoInfer<Value>) => unknown;
}

export function Segmented<Value extends string>({ label, options, value, onChange }: SegmentedProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {options[option]}
        </label>
      ))}
    </div>
  );
}
