import type { GameId } from '../../games/ids.ts';
import type { Severity } from '../finding.ts';
import type { Kind } from '../symbols/kinds.ts';

export type SchemaType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object';

/** The part of JSON Schema that `schemas/` uses, with references already followed. */
export interface Schema {
  title?: string;
  description?: string;
  type?: SchemaType | SchemaType[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  propertyNames?: Schema;
  required?: string[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
  pattern?: string;
  enum?: string[];
  examples?: string[];

  /** The value is the name of a new thing of this kind. */
  'x-defines'?: Kind;
  /** The value names a thing of this kind. */
  'x-refers'?: Kind;
  /** The nearby field that names the sheet of a sprite, or the animation of a tag. */
  'x-within'?: string;
  /** The sprite may have been cut into tiles. */
  'x-tiled'?: boolean;
  /** How bad an unknown name is here, if less bad than for its kind. */
  'x-missing'?: Severity;
  /** String keys that the game builds from this id. */
  'x-implies'?: string[];
  /** A string key that the game builds from this name, and does without. */
  'x-label'?: string;
  /** A factor, which from this value on is more likely a percentage. */
  'x-percent-from'?: number;
  /** A list of a trigger's steps, which `app/mod/triggers` reads. */
  'x-steps'?: 'condition' | 'action';
  'x-format'?: 'colour' | 'prose';
  /** The field exists in these games only. */
  'x-games'?: GameId[];
}
