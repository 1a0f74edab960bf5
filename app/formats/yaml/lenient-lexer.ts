import { Lexer } from 'yaml';

type LexerState = (this: { indentNext: number }) => Generator<string, unknown>;

/**
 * The game lets flow collections and quoted strings continue at any indentation, and real mods do.
 * This reaches into private members of the lexer, which is why package.json pins the version of `yaml`.
 */
export class LenientLexer extends Lexer {}

for (const name of ['parseFlowCollection', 'parseQuotedScalar']) {
  const strict = Reflect.get(Lexer.prototype, name) as LexerState;
  const lenient: LexerState = function* () {
    const { indentNext } = this;
    this.indentNext = 0;
    const next = yield* strict.call(this);
    this.indentNext = indentNext;
    return next;
  };
  Reflect.set(LenientLexer.prototype, name, lenient);
}
