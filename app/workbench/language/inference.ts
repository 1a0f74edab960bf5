import { readSketch } from '../../formats/lua/read-sketch.ts';
import type { Assignment, Expression, FunctionBody, Sketch, Variable } from '../../formats/lua/sketch.ts';
import type { SourceFile } from '../../mod/source-file.ts';
import { memoized } from '../../support/memo.ts';
import { locationOf } from '../location.ts';
import type { Names } from '../names.ts';
import { GameShapes } from './game-shapes.ts';
import { BARE, type Member, type Shape, extended } from './shape.ts';

/** Far more steps than lie between a value and its source in any real script, and far fewer than the stack holds. */
const MOST_STEPS = 100;

export const sketchOf = memoized((file: SourceFile): Sketch =>
  readSketch(file.attempt('unreadable-file', file.decoded).value?.text ?? ''),
);

/** Works out what the expressions of a mod's scripts hold. `file` is always the script that one is in. */
export class Inference {
  private readonly game: GameShapes;
  private readonly shapes = new Map<Expression, Shape | undefined>();
  private steps = 0;

  constructor(private readonly names: Names) {
    this.game = new GameShapes(names.symbols.base, names.guide);
  }

  shapeOf(expression: Expression | undefined, file: SourceFile): Shape | undefined {
    if (!expression) return undefined;
    if (!this.shapes.has(expression)) {
      // What depends on itself finds this, and stops.
      this.shapes.set(expression, undefined);
      this.shapes.set(
        expression,
        this.step(() => this.infer(expression, file)),
      );
    }
    return this.shapes.get(expression);
  }

  /** The field or function that an expression names, also through `local alias = owner.name`. */
  memberOf(expression: Expression, file: SourceFile): Member | undefined {
    if (expression.kind === 'access') return this.shapeOf(expression.owner, file)?.members.get(expression.name);
    if (expression.kind !== 'variable') return undefined;
    const assignment = expression.assignments.find(
      ({ value }) => value?.kind === 'function' || value?.kind === 'access',
    );
    if (assignment?.value?.kind === 'access') return this.memberOf(assignment.value, file);
    return assignment && this.ownMember(expression.name, assignment, file);
  }

  private step(infer: () => Shape | undefined): Shape | undefined {
    this.steps++;
    const shape = this.steps < MOST_STEPS ? infer() : undefined;
    this.steps--;
    return shape;
  }

  private infer(expression: Expression, file: SourceFile): Shape | undefined {
    switch (expression.kind) {
      case 'variable':
        return this.ofVariable(expression, file);
      case 'access': {
        const member = this.memberOf(expression, file);
        return member?.declared ? BARE : (member?.gives() ?? this.game.usuallyNamed(expression.name));
      }
      case 'call': {
        const { callee } = expression;
        if (callee.kind === 'access' && callee.name === 'new') return this.shapeOf(callee.owner, file);
        return this.memberOf(callee, file)?.gives();
      }
      case 'require':
        return this.ofModule(expression.module);
      case 'item':
        return this.shapeOf(expression.list, file)?.item;
      case 'parameter':
        return this.ofParameter(expression.of, expression.position, file);
      case 'table':
        return this.withFields(undefined, expression.fields, file);
      case 'either':
        return this.bestOf(expression.options, file);
      case 'function':
      case 'plain':
        return BARE;
      case 'unknown':
        return undefined;
    }
  }

  /** A value such as `false` or `{}` often stands in until the real one is found. */
  private bestOf(options: (Expression | undefined)[], file: SourceFile): Shape | undefined {
    const shapes = options.map((option) => this.shapeOf(option, file));
    const telling = shapes.find((shape) => shape && (shape.members.size > 0 || shape.item));
    return telling ?? shapes.find((shape) => shape);
  }

  private ofVariable(variable: Variable, file: SourceFile): Shape | undefined {
    const given = this.givenTo(variable, file);
    return variable.fields.size > 0 ? this.withFields(given, variable.fields, file) : given;
  }

  /** Without what the script then stores in it. */
  private givenTo({ name, assignments }: Variable, file: SourceFile): Shape | undefined {
    const values = assignments.map(({ value }) => value);
    const shape = this.bestOf(values, file);
    const usual = this.game.usuallyNamed(name);
    // A list starts as {}, which says nothing of its items.
    const isNewList = usual?.item && !shape?.item && values.some((value) => value?.kind === 'table');
    return isNewList ? usual : (shape ?? usual);
  }

  /** A function that overrides another gets the same arguments, whatever it calls them. */
  private ofParameter(body: FunctionBody, position: number, file: SourceFile): Shape | undefined {
    const { owner, name = '' } = body.storedAs ?? {};
    if (owner?.kind !== 'variable') return undefined;
    if (body.parameters[position] === 'self') return this.shapeOf(owner, file);
    const overridden = this.givenTo(owner, file)?.members.get(name)?.declared;
    const original = overridden?.parameters[position + Number(body.isMethod) - Number(overridden.isMethod)];
    return original === undefined ? undefined : this.game.usuallyNamed(original);
  }

  /** A mod's script takes the place of the game's, but what it keeps of it means the same. */
  private ofModule(module: string): Shape | undefined {
    const original = this.game.ofModule(module);
    const file = this.names.symbols.definitionOf('script', module)?.file;
    const own = file && this.shapeOf(sketchOf(file).exported, file);
    if (!own) return original;
    return extended(
      undefined,
      Array.from(own.members.values(), (member) => overriding(original?.members.get(member.name), member)),
    );
  }

  private withFields(base: Shape | undefined, fields: Map<string, Assignment>, file: SourceFile): Shape {
    const members = Array.from(fields, ([name, assignment]) => {
      const inherited = base?.members.get(name);
      // To set a unit's health does not declare it.
      const isOnlySet = inherited && assignment.value?.kind !== 'function';
      return isOnlySet ? inherited : overriding(inherited, this.ownMember(name, assignment, file));
    });
    return extended(base, members);
  }

  private ownMember(name: string, { span, value, comment }: Assignment, file: SourceFile): Member {
    const body = value?.kind === 'function' ? value : undefined;
    return {
      name,
      declared: body,
      description: comment,
      origin: `In ${file.path}`,
      definition: () => locationOf({ file, span: { start: span.start, end: span.end } }),
      gives: () => this.bestOf(body ? body.results : [value], file),
    };
  }
}

function overriding(inherited: Member | undefined, own: Member): Member {
  if (!inherited) return own;
  return {
    ...own,
    description: inherited.description ?? own.description,
    gives: () => inherited.gives() ?? own.gives(),
  };
}
