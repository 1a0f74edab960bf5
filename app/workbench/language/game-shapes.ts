import { type GuideEntry, type ScriptGuide, type TypeName, guideEntry } from '../../games/script-guide.ts';
import type { BaseGame } from '../../mod/base/base-game.ts';
import { BARE, type Member, type Shape, extended } from './shape.ts';

/** The game's modules and tables: the index says what they have, and the guide what that means. */
export class GameShapes {
  constructor(
    private readonly base: BaseGame,
    private readonly guide: ScriptGuide,
  ) {}

  ofModule(module: string): Shape | undefined {
    const { members } = this.base.luaModule(module) ?? {};
    if (!members) return undefined;
    const parent = this.guide.parents[module];
    return extended(
      parent ? this.ofModule(parent) : undefined,
      Object.entries(members).map(([name, declared]) => ({
        ...this.member(name, guideEntry(this.guide, module, name)),
        declared: declared ?? undefined,
        module,
        origin: `From the game's ${module}`,
      })),
    );
  }

  /** What a variable of this name usually holds. */
  usuallyNamed(name: string): Shape | undefined {
    const type = this.guide.usualNames.find(([pattern]) => pattern.test(name))?.[1];
    return type === undefined ? undefined : this.ofType(type);
  }

  private ofType(type: TypeName): Shape {
    if (type.endsWith('[]')) return { ...BARE, item: this.ofType(type.slice(0, -2)) };
    const fields = this.guide.tables[type];
    if (!fields) return this.ofModule(type) ?? BARE;
    return extended(
      undefined,
      Object.entries(fields).map(([name, entry]) => this.member(name, entry)),
    );
  }

  private member(name: string, entry?: GuideEntry): Member {
    const { description, type, parameters } = entry ?? {};
    return {
      name,
      description,
      typeName: type,
      declared: parameters && { parameters, isMethod: true },
      gives: () => (type === undefined ? undefined : this.ofType(type)),
    };
  }
}
