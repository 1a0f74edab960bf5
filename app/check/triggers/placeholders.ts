import { FormatError } from '../../formats/format-error.ts';
import { FACTS, HOLDERS, parseExpression } from '../../mod/triggers/expression.ts';
import type { Rulebook, Value } from '../../mod/triggers/model.ts';
import { settingOf } from '../../mod/triggers/variables.ts';

/** What was meant to be filled in, and reaches players as it is typed. */
export interface FalsePlaceholder {
  written: string;
  meant?: string;
}

/** Braces, whole or not, and then the ways of other tools. */
const PLACEHOLDER = /\{[^{}]*\}|\{[\w.]*|[\w.]*\}|%[sd]\b|%[\w.]+%|\$\w+(\.\w+)?|<[\w.]+>|\[[\w.]+\]/g;

function withRightHolders(text: string): string {
  return text.replace(/\b([a-z]\w*)\./gi, (whole, name: string) => {
    const wanted = name
      .toLowerCase()
      .replace(/^current(_?player)?$/, 'player')
      .replace(/^this$/, 'unit');
    const holder = HOLDERS.find((other) => other.toLowerCase() === wanted.replace(/^player(?=\d)/, 'p'));
    return holder === undefined ? whole : `${holder}.`;
  });
}

function hasValue(formula: string, rulebook: Rulebook): boolean {
  try {
    const { reads } = parseExpression(formula);
    return reads.length > 0 && reads.every(settingOf(rulebook));
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}

export function falsePlaceholdersIn({ parts }: Value & { is: 'text' }, rulebook: Rulebook): FalsePlaceholder[] {
  const found = parts.flatMap((part) => (typeof part === 'string' ? (part.match(PLACEHOLDER) ?? []) : []));
  return found.flatMap((written) => {
    const formula = withRightHolders(written.replace(/^[{%$<[]|[}%>\]]$/g, ''));
    const meant = hasValue(formula, rulebook) ? `{${formula}}` : undefined;
    // "[turn]" may be only a word in brackets.
    const isMeant = /[{}]|^%[sd]$/.test(written) || (meant !== undefined && !FACTS.match.includes(formula));
    return isMeant ? { written, meant } : [];
  });
}
