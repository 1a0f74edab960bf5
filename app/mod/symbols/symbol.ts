import type { Span } from '../../pure/line-index.ts';
import type { YamlMap } from '../../pure/yaml-tree.ts';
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
}

export interface Bindings {
  definitions: Definition[];
  references: Reference[];
  /** The keys of all strings that the game looks for and does without. */
  labels: string[];
}
