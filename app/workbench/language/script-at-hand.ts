import type { Expression, LuaTree, Node } from '../../formats/lua/tree.ts';
import { lineageOf, literalText, onlyValueOf, valueAssignedTo } from '../../formats/lua/walk.ts';
import { moduleNameOf } from '../../mod/assets/roles.ts';
import { describeType } from '../../mod/lua-types/describe.ts';
import { definitionOf, modelsOf, namesIn } from '../../mod/lua-types/fields.ts';
import { type GameTypes, gameTypesOf } from '../../mod/lua-types/game-types.ts';
import { Inference } from '../../mod/lua-types/inference.ts';
import type { Callee } from '../../mod/lua-types/roles.ts';
import { Program } from '../../mod/lua-types/program.ts';
import type { Types } from '../../mod/lua-types/questions.ts';
import { type Type, type Value, gameMember, isFunction, isOwnTable, known, truthy } from '../../mod/lua-types/type.ts';
import { isScript, treeOf } from '../../mod/scripts.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { spanOf } from '../../formats/lua/outline.ts';
import { uniqueBy } from '../../pure/collections.ts';
import { type Location, locationOf } from '../location.ts';
import type { Names } from '../names.ts';

/** A field or function of a Lua table, as the editor tells of it. */
export interface Member {
  name: string;
  /** If it is a function. */
  declared?: Callee;
  /** What a field holds. */
  typeName?: string;
  description?: string;
  /** Whose it is, as a line of a tooltip. */
  origin?: string;
  /** Where the mod defines it. */
  key?: Node;
  /** The script of the game that has it. */
  module?: string;
}

/** A script that is being edited, among the mod's others. */
export class ScriptAtHand {
  readonly tree: LuaTree;
  private readonly files: SourceFile[];
  private readonly game: GameTypes;
  private readonly types: Types;

  constructor(file: SourceFile, { mod, symbols }: Names) {
    this.tree = treeOf(file);
    this.files = [...mod.sources.filter((other) => isScript(other) && other.path !== file.path), file];
    this.game = gameTypesOf(symbols.base);
    const program = new Program(this.files.map((it) => ({ module: moduleNameOf(it), tree: treeOf(it) })));
    this.types = new Inference(program, this.game, ({ name }, inferred) => this.orUsual(name, inferred));
  }

  membersOf(owner: Expression): Member[] {
    const members = this.tablesOf(owner).flatMap((table) =>
      namesIn(this.types, table).flatMap((name) => this.member(table, name) ?? []),
    );
    return uniqueBy(members, ({ name }) => name);
  }

  /** The field or function that an expression names, also through `local alias = owner.name`. */
  memberNamedBy(expression: Expression): Member | undefined {
    const source = onlyValueOf(expression);
    if (source.kind === 'index') {
      const name = literalText(source.key) ?? '';
      return this.tablesOf(source.owner)
        .map((table) => this.member(table, name))
        .find(Boolean);
    }
    if (expression.kind !== 'name') return undefined;
    const { name, declaration, writes } = expression.variable;
    const key = [declaration, ...writes].find((target) => target && valueAssignedTo(target)?.kind === 'function');
    return key && this.ownMember(name, key, this.types.typeOf(expression));
  }

  /** "a unit", if that is known. */
  describe(expression: Expression): string | undefined {
    const type = this.tablesOf(expression);
    return type.length > 0 ? describeType(type) : undefined;
  }

  locationOf(node: Node): Location | undefined {
    const file = this.fileOf(node);
    return file && locationOf({ file, span: spanOf(node) });
  }

  /** While a script is being written, little leads to a value yet. A suggestion may then go by its name. */
  private orUsual(name: string, inferred: Type): Type {
    const usual = this.game.guide.usualNames.find(([pattern]) => pattern.test(name))?.[1];
    const isNewList = (value: Value): boolean =>
      value.kind === 'table' && value.fields.length === 0 && usual?.endsWith('[]') === true;
    return usual !== undefined && truthy(known(inferred)).every(isNewList) ? this.game.named(usual) : inferred;
  }

  private tablesOf(owner: Expression): Type {
    const inferred = this.types.typeOf(owner);
    return truthy(known(owner.kind === 'index' ? this.orUsual(literalText(owner.key) ?? '', inferred) : inferred));
  }

  private fileOf(node: Node): SourceFile | undefined {
    const root = [...lineageOf(node)].at(-1);
    return this.files.find((file) => treeOf(file).body === root);
  }

  private member(table: Value, name: string): Member | undefined {
    const { types } = this;
    const held = types.fieldOf(table, name);
    const original = modelsOf(types, table)
      .map((model) => gameMember(model, name))
      .find(Boolean);
    const key = definitionOf(types, table, name);
    const declared = held.find(isFunction);
    // To set a unit's health does not define it.
    if (key && (!original || isOwnTable(table) || held.some(({ kind }) => kind === 'function'))) {
      const own = this.ownMember(name, key, held);
      return { ...own, description: original?.description ?? own.description };
    }
    if (!original && !declared) return undefined;
    const { description, typeName, module } = original ?? {};
    const plainName = typeName?.replace(/^\w+/, (word) => this.game.guide.meanings[word]?.is ?? word).replace('?', '');
    return { name, declared, description, typeName: plainName, module, origin: module && `From the game's ${module}` };
  }

  private ownMember(name: string, key: Node, held: Type): Member {
    const file = this.fileOf(key);
    return {
      name,
      declared: held.find((value) => value.kind === 'function') ?? held.find(isFunction),
      description: file && commentAbove(file, key),
      origin: file && `In ${file.path}`,
      key,
    };
  }
}

/** The comment that fills the lines just above. */
function commentAbove(file: SourceFile, { start }: Node): string | undefined {
  const lines = file.lines();
  const remarks: string[] = [];
  for (let line = lines.position(start).line - 1; line > 0; line--) {
    const remark = /^\s*--(?!\[=*\[)-*(.*)$/.exec(lines.lineText(line))?.[1];
    if (remark === undefined) break;
    remarks.unshift(remark.trim());
  }
  return remarks.join(' ').trim() || undefined;
}
