import { InvalidArgumentError } from 'commander';

/** An empty path would mean the current folder, as an unset variable in a script does not. */
export function somePath(value: string): string {
  if (value === '') throw new InvalidArgumentError('It is empty.');
  return value;
}

export function wholeNumber(most: number): (value: string) => number {
  return (value) => {
    if (!/^\d+$/.test(value) || Number(value) > most)
      throw new InvalidArgumentError(`It must be a whole number up to ${most}.`);
    return Number(value);
  };
}
