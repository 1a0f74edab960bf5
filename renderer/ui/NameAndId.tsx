import type { ReactNode } from 'react';
import type { Named } from '../../app/pure/names.ts';
import { idBeside } from '../text.ts';

/** The name, with the id beside it. */
export function NameAndId({ named }: { named: Named }): ReactNode {
  const id = idBeside(named);
  return (
    <>
      {named.name}
      {id !== undefined && <span className="id"> {id}</span>}
    </>
  );
}
