import type { ComponentProps, ReactNode } from 'react';

interface SearchInputProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function SearchInput({ label, onChange, placeholder = 'Filter', ...rest }: SearchInputProps): ReactNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={placeholder}
      // While it is empty, Undo is the view's.
      data-finished={rest.value === ''}
      onChange={({ target }) => onChange(target.value)}
      {...rest}
    />
  );
}
