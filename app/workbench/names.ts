import { namedOf } from '../mod/known-names.ts';
import type { Mod } from '../mod/mod.ts';
import { mainTextsOf } from '../mod/strings.ts';
import type { ModArt } from '../mod/symbols/art.ts';
import type { Kind } from '../mod/symbols/kinds.ts';
import type { Definition } from '../mod/symbols/symbol.ts';
import type { Symbols } from '../mod/symbols/symbols.ts';
import { uniqueBy } from '../pure/collections.ts';
import { field, textOf } from '../pure/yaml-tree.ts';
import { type Thumbnail, thumbnailOf } from './file-kinds.ts';
import { type Location, locationOf } from './location.ts';
import type { Session } from './session.ts';
import { hasPlayerNames } from './titles.ts';

/** A name that a field can hold. */
export interface Choice {
  name: string;
  /** Absent for the game's own. */
  location?: Location;
  /** A string's text, or the name that players see. */
  detail?: string;
  /** What players call it, if it is of a kind that they know by name. */
  title?: string;
  otherNames?: readonly string[];
  thumbnail?: Thumbnail;
}

/** The names of an open mod, as pickers, completion and hover need them. */
export class Names {
  private constructor(
    readonly mod: Mod,
    readonly symbols: Symbols,
    private readonly art: ModArt | undefined,
  ) {}

  static async of(session: Session): Promise<Names> {
    const symbols = await session.symbols();
    return new Names(session.mod, symbols, session.check.last?.context.art);
  }

  /** The mod's first. `within` is a sprite's sheet, or a tag's animation. */
  choices(kind: Kind, within = ''): Choice[] {
    if (kind === 'art')
      return uniqueBy([...this.choices('animation'), ...this.choices('image')], ({ name }) => name).sort(
        (a, b) => Number(!a.location) - Number(!b.location),
      );
    if (kind === 'sequence') {
      const { file, names = [] } = this.art?.sequencesOf(within) ?? {};
      return names.filter((name) => name !== '').map((name) => ({ name, location: file && { path: file.path } }));
    }
    const sheet = kind === 'sprite' ? this.art?.sheets.get(within) : undefined;
    if (sheet)
      return Array.from(sheet.sprites, ([name, path]) => ({
        name,
        location: { path },
        thumbnail: thumbnailOf(this.mod.file(path), name),
      }));
    return this.symbols.names(kind).map((name) => {
      const { name: title, otherNames } = hasPlayerNames(kind) ? namedOf(this.mod, this.symbols, kind, name) : {};
      return { ...this.describe(name, this.symbols.definitionOf(kind, name)), title, otherNames };
    });
  }

  find(kind: Kind, name: string, within?: string): Choice | undefined {
    return this.choices(kind, within).find((choice) => choice.name === name);
  }

  private describe(name: string, definition: Definition | undefined): Choice {
    if (!definition) return { name };
    const { kind, file, entry } = definition;
    const icon = this.symbols.definitionOf(
      'image',
      textOf(field(entry, 'icon') ?? field(field(entry, 'portrait'), 'neutral')) ?? '',
    );
    return {
      name,
      location: locationOf(definition),
      detail: mainTextsOf(this.mod).get(kind === 'string' ? name : (textOf(field(entry, 'name')) ?? '')),
      thumbnail: thumbnailOf(icon?.file ?? file),
    };
  }
}
