import type { Span } from '../../pure/line-index.ts';
import type { YamlMap } from '../../pure/yaml-tree.ts';
import type { BaseGame } from '../base/base-game.ts';
import type { Severity } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import type { Kind } from './kinds.ts';

export interface Definition {
  kind: Kind;
  name: string;
  file: SourceFile;
  /** Where the name is written. Absent when the file itself is the thing. */
  span?: Span;
  /** The entry that an id belongs to. */
  entry?: YamlMap;
  /** String keys that the game builds from the id. */
  implied?: string[];
  /** Likewise, but the game does without it. */
  label?: string;
}

/** A mod's definitions of one kind, by name, in file order. */
export type Own = ReadonlyMap<string, Definition[]>;

/** What a mod defines, and the game that it is laid over. */
export interface Definitions {
  base: BaseGame;
  own(kind: Kind): Own;
}

export interface Reference {
  kind: Kind;
  name: string;
  file: SourceFile;
  /** Where the name is written, with any quotes. */
  span: Span;
  /** The sheet of a sprite, or the animation of a tag. */
  within?: string;
  tiled?: boolean;
  /** How bad an unknown name is here, if less bad than for its kind. */
  missing?: Severity;
  /** The name is built by the game from what is written at `span`. */
  isImplied?: boolean;
  /** It is in a text map. The rules of maps judge it, as they do the names in a binary one. */
  isInMap?: boolean;
}

export interface Bindings {
  definitions: Definition[];
  references: Reference[];
  /** The keys of all strings that the game looks for and does without. */
  labels: string[];
}
