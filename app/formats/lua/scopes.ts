import type { Span } from '../../pure/line-index.ts';
import type { Name, Variable } from './tree.ts';

/** Ties each name to its variable, by Lua's rules of scope. */
export class Scopes {
  readonly globals = new Map<string, Variable>();
  /** By name, the innermost last. */
  private readonly locals = new Map<string, Variable[]>();
  private readonly declared: Variable[] = [];

  /** How many locals are in sight. */
  get depth(): number {
    return this.declared.length;
  }

  /** Forgets the locals that were declared since that depth. */
  leave(depth: number): void {
    for (const { name } of this.declared.splice(depth)) this.locals.get(name)?.pop();
  }

  /** A new local, which is not in sight until it is declared: `local a = a` reads another. */
  newLocal(name: string, { start, end }: Span): Name {
    const variable: Variable = { name, declaration: undefined, reads: [], writes: [] };
    return (variable.declaration = { kind: 'name', start, end, parent: undefined, variable });
  }

  declare(names: readonly Name[]): void {
    for (const { variable } of names) {
      this.declared.push(variable);
      const shadowed = this.locals.get(variable.name);
      if (shadowed) shadowed.push(variable);
      else this.locals.set(variable.name, [variable]);
    }
  }

  use(name: string, { start, end }: Span): Name {
    let variable = this.locals.get(name)?.at(-1) ?? this.globals.get(name);
    if (!variable) this.globals.set(name, (variable = { name, declaration: undefined, reads: [], writes: [] }));
    return { kind: 'name', start, end, parent: undefined, variable };
  }
}
