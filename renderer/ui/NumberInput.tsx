import { type ReactNode, useState } from 'react';

/** A whole number, which is handed on when it is finished: on Enter, or on leaving the field. */
export function NumberInput({
  label,
  value,
  onCommit,
}: {
  label: string;
  value: number | undefined;
  onCommit: (value: number) => Promise<unknown>;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    if (typed === undefined || !/^-?\d+$/.test(typed) || Number(typed) === value) setTyped(undefined);
    else void onCommit(Number(typed)).finally(() => setTyped(undefined));
  };
  return (
    <label className="row">
      {label}
      <input
        className="grow"
        type="number"
        value={typed ?? value ?? ''}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => key === 'Enter' && commit()}
      />
    </label>
  );
}
