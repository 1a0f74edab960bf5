import { useMemo } from 'react';
import type { Kind } from '../../app/mod/symbols/kinds.ts';
import { fileName } from '../../app/pure/mod-paths.ts';
import type { Named } from '../../app/pure/names.ts';
import type { EntryInfo } from '../../app/workbench/overview.ts';
import type { Titles } from '../../app/workbench/titles.ts';
import { useMod } from './hooks.ts';

/** What players call things. Until the engine has said, and for what they have no name, it is the id. */
export class PlayerNames {
  constructor(private readonly titles?: Titles) {}

  all(kind: Kind): Named[] {
    return this.titles?.named[kind] ?? [];
  }

  of(kind: Kind | undefined, id: string): Named {
    return (kind && this.all(kind).find((named) => named.id === id)) ?? { id, name: id };
  }

  unit(id: string): Named {
    return this.of('unitClass', id);
  }

  /** A look, and a change of a class, go by the name of their class. */
  entry({ section, kind, label }: Pick<EntryInfo, 'section' | 'kind' | 'label'>): Named {
    return this.of(['units', 'modifyingUnitClasses'].includes(section) ? 'unitClass' : kind, label);
  }

  /** A map goes by its title. */
  file(path: string): Named {
    return { id: fileName(path), name: this.titles?.maps[path] ?? fileName(path) };
  }
}

export function usePlayerNames(): PlayerNames {
  const { data } = useMod('titles', {});
  return useMemo(() => new PlayerNames(data), [data]);
}
