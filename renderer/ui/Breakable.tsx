import type { ReactNode } from 'react';

/** A long name, which may break between its words. */
export function Breakable({ name }: { name: string }): ReactNode {
  return name.split(/(?=[A-Z][a-z])|(?<=[_/])/).flatMap((word, index) => [<wbr key={index} />, word]);
}
