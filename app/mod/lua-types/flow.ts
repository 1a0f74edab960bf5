import type { Assignment, Call, Expression, FunctionNode, Return, Variable } from '../../formats/lua/tree.ts';
import { argumentsOf, callOf, functionAround, isCallOf, literalText } from '../../formats/lua/walk.ts';
import { slotsOf, tableFunctionOf } from './fields.ts';
import type { Flow, Types } from './questions.ts';
import { rolesOf } from './roles.ts';
import { type OwnTable, type Type, UNKNOWN, type Value, each, isUncertain, known, truthy, union } from './type.ts';

const MOST_ANCESTORS = 4;

export const UNFOLLOWED: Flow = { places: [], roles: [], holders: [], escapes: true };

/** Follows a table or a function forward, from where it is made to every expression that may be it. */
export function flowOf(types: Types, origin: OwnTable | FunctionNode): Flow {
  const follower = new Follower(types);
  follower.places.add(origin);
  // A set is gone through up to its end, whatever is added on the way.
  for (const place of follower.places) follower.follow(place);
  const { places, roles, holders, escapes } = follower;
  return { places: [...places], roles: truthy(known(union(roles))), holders: union(holders), escapes };
}

class Follower {
  readonly places = new Set<Expression>();
  readonly roles: Type[] = [];
  readonly holders: Type[] = [];
  escapes = false;

  constructor(private readonly types: Types) {}

  follow(place: Expression): void {
    const { parent } = place;
    switch (parent?.kind) {
      case 'parentheses':
        this.places.add(parent);
        break;
      case 'binary':
        if (parent.operator === 'or' || (parent.operator === 'and' && parent.right === place)) this.places.add(parent);
        break;
      case 'assignment':
        this.intoTarget(parent, place);
        break;
      case 'field':
        if (parent.value === place && parent.parent?.kind === 'table')
          this.intoTable([parent.parent], literalText(parent.key));
        break;
      case 'index': {
        const call = parent.operator === ':' && parent.owner === place ? callOf(parent) : undefined;
        if (call) this.intoCall(call, place);
        break;
      }
      case 'call':
        if (parent.callee !== place) this.intoCall(parent, place);
        break;
      case 'return':
        this.outOfFunction(parent, place);
        break;
      default:
    }
  }

  private intoVariable(variable: Variable): void {
    for (const { reads } of this.types.program.sameAs(variable)) for (const read of reads) this.places.add(read);
  }

  private intoTarget({ targets, values }: Assignment, place: Expression): void {
    const target = targets[values.indexOf(place)];
    if (target?.kind === 'name') this.intoVariable(target.variable);
    else if (target?.kind === 'index') this.intoTable(truthy(this.types.typeOf(target.owner)), literalText(target.key));
  }

  private intoTable(tables: Type, name: string | undefined): void {
    const { types } = this;
    this.roles.push(each(tables, (table) => slotsOf(types, table, name)));
    // A loop over the table may take it out again, and put it anywhere.
    const isLost = name === undefined || isUncertain(tables) || tables.some((table) => this.isGoneThrough(table));
    this.escapes ||= isLost;
    this.holders.push(name === undefined ? [] : tables, isLost ? UNKNOWN : []);
    if (name === undefined) return;
    for (const [owner, reads] of types.byOwner(types.program.readsOf(name))) {
      if (owner.kind === 'unknown') this.escapes = true;
      else if (this.isOrInherits(owner, tables)) for (const read of reads) this.places.add(read);
    }
  }

  private isGoneThrough(table: Value): boolean {
    const isReadWithoutName = ({ parent }: Expression): boolean =>
      isCallOf(parent, 'pairs') || (parent?.kind === 'index' && literalText(parent.key) === undefined);
    return table.kind === 'table' && this.types.flowOf(table).places.some(isReadWithoutName);
  }

  private isOrInherits(table: Value, ancestors: Type, depth = 0): boolean {
    if (ancestors.includes(table)) return table.kind !== 'unknown';
    return (
      depth < MOST_ANCESTORS &&
      this.types.parentsOf(table).some((parent) => parent !== table && this.isOrInherits(parent, ancestors, depth + 1))
    );
  }

  private intoCall(call: Call, place: Expression): void {
    const { types } = this;
    const position = argumentsOf(call).indexOf(place);
    if (position === 0 && (isCallOf(call, 'setmetatable') || isCallOf(call, 'assert'))) this.places.add(call);
    if (position > 0 && tableFunctionOf(call) === 'insert')
      this.intoTable(truthy(types.valueAt(call.args, 0)), undefined);
    for (const callee of truthy(types.typeOf(call.callee))) {
      const parameter = callee.kind === 'function' ? callee.parameters[position] : undefined;
      if (parameter) this.intoVariable(parameter.variable);
      else if (callee.kind !== 'gameFunction') this.escapes = true;
      for (const role of callee.kind === 'function' ? rolesOf(types, callee) : [callee]) {
        const type = role.kind === 'gameFunction' ? role.parameters[position]?.type : undefined;
        if (type !== undefined) this.roles.push(types.game.named(type));
      }
    }
    if (isCallOf(call, 'rawset') || isCallOf(call, 'pcall') || isCallOf(call, 'xpcall')) this.escapes = true;
  }

  private outOfFunction(statement: Return, place: Expression): void {
    const { types } = this;
    const script = types.program.scriptExporting(place);
    const giver = functionAround(statement);
    if (script) {
      const replaced = types.game.module(script.module);
      if (replaced) this.roles.push([replaced]);
      for (const call of types.program.requiresOf(script.module)) this.places.add(call);
    } else if (giver && statement.values[0] === place) {
      const { places, escapes } = types.flowOf(giver);
      this.escapes ||= escapes;
      for (const call of places.flatMap((use) => callOf(use) ?? [])) this.places.add(call);
      for (const { results } of rolesOf(types, giver)) this.roles.push(types.game.named(results?.[0] ?? 'any'));
    } else this.escapes = true;
  }
}
