import { areAlike, nodesIn } from '../../app/formats/lua/guards.ts';
import type { FunctionNode, Node } from '../../app/formats/lua/tree.ts';
import { functionAround, isAssigned, literalText, valueAssignedTo } from '../../app/formats/lua/walk.ts';
import { type Planter, inserted, replaced, withoutTest } from './fault.ts';
import { callsIn, functionsNamed, isCallTo, isField, nameOf, textOf } from './syntax.ts';

const isStatement = ({ parent }: Node): boolean => parent?.kind === 'block';

function methodAround(node: Node, name: string): FunctionNode | undefined {
  const around = functionAround(node);
  return around?.hasColon && nameOf(around) === name ? around : undefined;
}

export const errorAfterWait: Planter = (node) =>
  isCallTo(node, 'waitTime', 'waitFrame', 'yield') && isStatement(node)
    ? [inserted(node.end, '; error("planted")')]
    : [];

/** The nil is one that no reading of the script gives away, so the branch must be played. */
export const nilOnBranch: Planter = (node) => {
  const first = node.kind === 'clause' ? node.body.statements[0] : undefined;
  return first ? [inserted(first.start, 'local _ = rawget({}, 1).x; ')] : [];
};

/** The tile of a `spawnUnit` or of a `unit.pos = …`, unless it is one of those off the map where mods park units. */
function placingsIn(execute: FunctionNode): { by: Node; tile: Node }[] {
  const isParking = (tile: Node): boolean => nodesIn(tile).some(({ kind }) => kind === 'number');
  return nodesIn(execute).flatMap((by) => {
    const moved = isField(by, 'pos') && isAssigned(by) ? valueAssignedTo(by) : undefined;
    const tile = moved ?? (isCallTo(by, 'spawnUnit') ? by.args[1] : undefined);
    return tile && !isParking(tile) ? { by, tile } : [];
  });
}

/** A verb puts a unit where its user ends up. That is no fault if the user then leaves or dies. */
export const unitOntoAnother: Planter = (node, { tree }) => {
  if (node.kind !== 'function' || !node.hasColon || nameOf(node) !== 'execute') return [];
  const [, user, , , path] = node.parameters.map(({ variable }) => variable.name);
  const userLeaves = new RegExp(`\\b${user}(\\.(pos|health) *=[^=]|:setHealth)|removeUnit`);
  if (!path || userLeaves.test(textOf(node, tree)) || functionsNamed(tree, 'onPostUpdateUnit').length > 0) return [];
  return placingsIn(node).map(({ tile }) => replaced(tile, `${path}[#${path}]`, [node]));
};

/** The only test of the terrain is taken from a verb that puts a unit on its target. */
export const unitCannotStand: Planter = (node, { tree }) => {
  const method = methodAround(node, 'canExecuteWithTarget');
  if (!isCallTo(node, 'canStandAt') || !method || callsIn(method, 'canStandAt').length > 1) return [];
  const placing = functionsNamed(tree, 'execute', 'onPostUpdateUnit').filter((it) => placingsIn(it).length > 0);
  return placing.length > 0 ? withoutTest(node, true, tree, placing) : [];
};

/** An order moves to its target in place of aiming at it, or moves although the unit must not. */
export const impossibleOrder: Planter = (node, { tree }) => {
  const method = methodAround(node, 'generateOrders');
  if (!method) return [];
  if (node.kind === 'name' && node.variable === method.parameters[2]?.variable)
    return withoutTest(node, true, tree, [method]);
  if (node.kind !== 'table') return [];
  const [move, target] = ['movePosition', 'targetPosition'].map(
    (name) => node.fields.find(({ key }) => literalText(key) === name)?.value,
  );
  return move && target && !areAlike(move, target) ? [replaced(move, textOf(target, tree), [method])] : [];
};

export const effectDeletedTwice: Planter = (node, { tree }) =>
  isCallTo(node, 'deleteUnitEffect') && isStatement(node) && !textOf(node, tree).includes('\n')
    ? [inserted(node.end, `; ${textOf(node, tree)}`)]
    : [];

/** Fog hides neither friends nor buildings, so a verb for those alone gives nothing away. */
const ONLY_FOR_THE_SEEN = /areAllies|playerId *[=~]=|(?<!not \(?[\w.]*)isStructure/;

export const sightTestTakenAway: Planter = (node, { tree }) => {
  const method = methodAround(node, 'canExecuteWithTarget');
  if (!isCallTo(node, 'canSeeTarget', 'canPlayerSeeTile') || !method) return [];
  return ONLY_FOR_THE_SEEN.test(textOf(method, tree)) ? [] : withoutTest(node, true, tree, [method]);
};

const AIMING = ['getSplashTargets', 'getTargetArrows', 'canExecuteWithTarget', 'preExecute'];

/** It works for the player who aims. On the other computers of an online match, the verb does nothing. */
export const stateFromAiming: Planter = (node, { tree }) => {
  if (node.kind !== 'function' || !node.hasColon || !AIMING.includes(nameOf(node))) return [];
  const execute = functionsNamed(tree, 'execute').find(({ hasColon }) => hasColon);
  const [sets, reads] = [node.body.statements[0], execute?.body.statements[0]];
  if (!execute || !sets || !reads) return [];
  const setting = inserted(sets.start, 'self.wasAimed = true; ');
  const reading = inserted(reads.start, 'if not self.wasAimed then return end; ');
  return [{ edits: [...setting.edits, ...reading.edits], shownAt: [node, execute] }];
};
