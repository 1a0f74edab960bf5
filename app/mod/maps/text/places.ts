// Where the parts of a text map are written. The model stays plain data, so that it can be sent to a worker.
import type { Span } from '../../../pure/line-index.ts';
import { type YamlNode, field, itemsOf } from '../../../pure/yaml-tree.ts';
import type { SourceFile } from '../../source-file.ts';
import type { MapStep } from '../model.ts';

export interface MapPlace {
  file: SourceFile;
  node: YamlNode;
  /** The node, or the key of one that takes several lines. */
  at: Span;
}

const places = new WeakMap<object, { file: SourceFile; node: YamlNode }>();

export function rememberPlace<Part extends object>(part: Part, file: SourceFile, node: YamlNode): Part {
  places.set(part, { file, node });
  return part;
}

/**
 * Where a part is written, or as much of a path within it as is. Undefined for the parts of a binary map, and for
 * those that the text leaves to their defaults. A step's parameter is at `[step.id, index]`.
 */
export function placeOf(part: object, ...path: (string | number)[]): MapPlace | undefined {
  const place = places.get(part);
  if (!place) return undefined;
  let { node } = place;
  let key: Span | undefined;
  for (const step of path) {
    const inner = typeof step === 'number' ? itemsOf(node)[step] : field(node, step);
    if (!inner) break;
    key = node.kind === 'map' ? node.entries.get(String(step))?.key : undefined;
    node = inner;
  }
  const isLong = node.kind === 'scalar' ? node.style === 'block' : node.kind !== 'null' && !node.flow;
  const [first] = node.kind === 'map' ? node.entries.values() : [];
  const { start, end } = node.alias ?? (isLong ? (key ?? first?.key ?? node) : node);
  return { file: place.file, node, at: { start, end } };
}

/** Where each of a step's parameters is written: in brackets, alone, or under `stored`. */
export function parameterNodesOf(step: MapStep): readonly YamlNode[] {
  const given = field(places.get(step)?.node, step.id);
  return given?.kind === 'scalar' ? [given] : itemsOf(field(given, 'stored') ?? given);
}
