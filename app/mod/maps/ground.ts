// A map's tiles in the game's files.
import {
  type ConfigNode,
  asFloat,
  child,
  children,
  intNode,
  isSameNode,
  listNode,
  mapNode,
} from '../../formats/config/node.ts';
import type { Cell, Ground, Layer } from './model.ts';

function layerIn(node: ConfigNode): Layer {
  const [terrain, picture] = [(asFloat(child(node, 'terrain')) ?? -1) | 0, child(node, 't')];
  return picture?.type === 'int2' ? { terrain, picture: picture.value } : { terrain };
}

export function decodeCell(node: ConfigNode, isExact: boolean): Cell {
  const cell: Cell = { layers: children(child(node, 'layers')).map(layerIn) };
  const seed = child(node, 'seed');
  if (seed?.type === 'int') cell.seed = seed.value;
  return isExact && !isSameNode(encodeCell(cell), node) ? { ...cell, node } : cell;
}

function encodeLayer({ terrain, picture }: Layer): ConfigNode {
  const keys = new Map<string, ConfigNode>();
  if (picture) keys.set('t', { type: 'int2', value: picture });
  return { type: 'map', value: keys.set('terrain', intNode(terrain)) };
}

function encodeCell({ layers, seed }: Cell): ConfigNode {
  const stack = ['layers', listNode(layers.map(encodeLayer))] as const;
  return mapNode(seed === undefined ? [stack] : [stack, ['seed', intNode(seed)]]);
}

/** A tile counts as its topmost layer. */
export function terrainOf({ layers }: Cell, { terrains }: Pick<Ground, 'terrains'>): string {
  return terrains[layers.findLast(({ terrain }) => terrains[terrain] !== undefined)?.terrain ?? -1] ?? 'plains';
}

export function cellAt({ cells, width }: Ground, x: number, y: number): Cell | undefined {
  return x >= 0 && x < width ? cells[y * width + x] : undefined;
}
