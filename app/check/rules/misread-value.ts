import { asBool, asFloat } from '../../formats/config/node.ts';
import type { Game } from '../../games/game.ts';
import { fieldsOf, labelOf } from '../../mod/schema/fields.ts';
import { schemaNameOf } from '../../mod/schema/load.ts';
import type { SchemaType } from '../../mod/schema/schema.ts';
import { typesOf } from '../../pure/schema.ts';
import { quote } from '../../pure/wording.ts';
import { nearest } from '../../support/suggest.ts';
import { replaceWith } from '../fixes.ts';
import type { FileRule } from '../rule.ts';

interface Misreading {
  readAs: string;
  meant?: string;
  certain?: boolean;
  /** Read as meant, if only by luck. */
  harmless?: boolean;
}

function asBoolean(text: string, game: Game, isMeta: boolean): Misreading | undefined {
  const isInteger = /^-?\d+$/.test(text);
  if (text === 'true' || text === 'false' || (isInteger && (!isMeta || text === '0'))) return undefined;
  const readAs = String(!isMeta && asBool(game.typeScalar(text)));
  const meant = /^(true|yes|on|y|1)$/i.test(text) ? 'true' : /^(false|no|off|n)$/i.test(text) ? 'false' : undefined;
  return {
    readAs,
    meant: meant ?? nearest(text, ['true', 'false']),
    certain: meant !== undefined,
    harmless: meant === readAs,
  };
}

function asNumber(text: string, game: Game, isWhole: boolean): Misreading | undefined {
  if (/^-?\d{1,9}$/.test(text) || !/^\s*[-+]?[.,]?\d/.test(text)) return undefined;
  const value = asFloat(game.typeScalar(text)) ?? 0;
  const readAs = String(isWhole ? Math.trunc(value) : Number(value.toPrecision(7)));
  if (/^-?[1-9]\d{0,2}(,\d{3})+$/.test(text)) return { readAs, meant: text.replaceAll(',', ''), certain: isWhole };
  if (/^-?\d*,\d+$/.test(text) && !isWhole) return { readAs, meant: text.replace(',', '.'), certain: true };
  if (/^[\d.]+ ?%$/.test(text) && !isWhole) return { readAs, meant: String(parseFloat(text) / 100) };
  // C programmers write 1.2f, and so does the game's own config.
  const written = Number(text.replace(/f$/, ''));
  const isAsWritten = isWhole ? written === Math.trunc(value) : Math.fround(written) === Math.fround(value);
  return isAsWritten ? undefined : { readAs };
}

/** Text that looks like a number is stored as one, and comes back in another form. */
function asText(text: string, game: Game): Misreading | undefined {
  const node = /^-?[\d.,]+$/.test(text) ? game.typeScalar(text) : undefined;
  if (node?.type !== 'int' && node?.type !== 'float') return undefined;
  const isChanged = node.type === 'int' ? String(node.value) !== text : text.includes(',');
  return isChanged ? { readAs: `the number ${node.value}` } : undefined;
}

function misreading(text: string, types: readonly SchemaType[], game: Game, isMeta: boolean): Misreading | undefined {
  if (types.includes('boolean')) return asBoolean(text, game, isMeta);
  if (isMeta) return undefined;
  if (types.includes('number') || types.includes('integer')) return asNumber(text, game, types.includes('integer'));
  return types.includes('string') ? asText(text, game) : undefined;
}

export const misreadValue: FileRule = {
  id: 'misread-value',
  summary: 'A value that the game reads otherwise than meant, such as 0,5 or True or yes.',
  *checkFile(file, game) {
    const isMeta = schemaNameOf(file)?.endsWith('meta') ?? false;
    for (const field of fieldsOf(file, game)) {
      const { node, schema } = field;
      if (node.kind !== 'scalar') continue;
      const types = typesOf(schema);
      const found = misreading(node.text, types, game, isMeta);
      if (!found) continue;
      const { readAs, meant, certain = false, harmless } = found;
      const otherwise = types.includes('string')
        ? 'Quotes do not help. Add a letter or a space to it.'
        : `Write ${types.includes('boolean') ? 'true or false' : types.includes('integer') ? 'a whole number of up to nine digits' : 'a plain number'}.`;
      yield {
        file,
        at: node,
        severity: harmless ? 'info' : 'warning',
        message: `The game reads ${quote(node.text)} in ${quote(labelOf(field))} as ${readAs}${harmless ? ', as it does any word but true' : ''}.`,
        hint: meant === undefined ? otherwise : `Write ${meant}.`,
        fix: meant === undefined ? undefined : replaceWith(file, node, meant, certain),
      };
    }
  },
};
