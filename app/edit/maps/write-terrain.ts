// A map's grid and legend, and the tiles that the game's editor stored.
import type { TextEdit } from '../../mod/finding.ts';
import { keptCells } from '../../mod/maps/kept-tiles.ts';
import { layTiles } from '../../mod/maps/lay-tiles.ts';
import type { Cell } from '../../mod/maps/model.ts';
import { type Grid as WrittenGrid, inRows } from '../../mod/maps/text/grid.ts';
import { type Mark, marksFor, marksIn } from '../../mod/maps/text/legend.ts';
import { gridOf } from '../../mod/maps/text/map-text.ts';
import { inBraces, linesOf, printText } from '../../mod/maps/text/print.ts';
import { printGround } from '../../mod/maps/text/stored-tiles.ts';
import type { Tilesets } from '../../mod/maps/tilesets.ts';
import { areSame } from '../../pure/collections.ts';
import type { Grid } from '../../pure/maps/layout.ts';
import { type Tile, isOnBoard, tileOfIndex } from '../../pure/tiles.ts';
import { type YamlNode, entriesOf, field } from '../../pure/yaml-tree.ts';
import { addEntries, setValue } from '../yaml/set.ts';
import type { YamlSource } from '../yaml/source.ts';
import type { MapText } from './map-text.ts';

/** A terrain gets the mark that the grid uses for it already, if there is one. */
function marksOfTerrain({ legend, marks }: WrittenGrid, terrain: readonly string[]): Map<string, string> {
  const used = marks.flat().map(({ mark }) => [legend.get(mark) ?? '', mark] as const);
  return new Map([...marksFor(terrain, legend), ...used]);
}

/** By mark. An emoji may be typed with a sign that makes it colourful, which its mark is without. */
function spellingsIn(legend: YamlNode | undefined): Map<string | undefined, string> {
  const keys = entriesOf(legend?.kind === 'map' ? legend : undefined).map(({ key }) => key.text.trim());
  return new Map(keys.map((key) => [marksIn(key)[0]?.mark, key]));
}

function addToLegend(source: MapText, added: [terrain: string, mark: string][]): TextEdit[] {
  const { yaml } = source;
  const { node, depth } = yaml.follow(['legend']);
  const entries = Object.fromEntries(added.map(([terrain, mark]) => [mark, terrain]));
  if (added.length === 0) return [];
  if (depth === 0) return [source.addSection('legend', inBraces(added.map(([id, mark]) => [mark, printText(id)])))];
  return node.kind === 'map' ? addEntries(yaml, node, entries) : setValue(yaml, ['legend'], entries);
}

/** Between two rows or two marks that stay stands what stood there. Elsewhere it is as between the first two. */
function writeRows(yaml: YamlSource, old: Mark[][], rows: string[][], shift: Tile): TextEdit[] {
  const between = (a?: Mark, b?: Mark): string | undefined => a && b && yaml.text.slice(a.end, b.start);
  const [first, last] = [old[0]?.[0], old.at(-1)?.at(-1)];
  if (!first || !last) return [];
  const lineBreak = yaml.newline + yaml.text.slice(yaml.lineStart(first.start), first.start);
  const space = between(first, old[0]?.[1]) ?? '';
  const lines = rows.map((row, y) => {
    const [own = [], above = []] = [old[y - shift.y], old[y - shift.y - 1]];
    const gaps = row.map((_, x) =>
      x > 0 ? (between(own[x - shift.x - 1], own[x - shift.x]) ?? space) : (between(above.at(-1), own[0]) ?? lineBreak),
    );
    return row.map((mark, x) => (x + y > 0 ? (gaps[x] ?? '') : '') + mark).join('');
  });
  return [{ start: first.start, end: last.end, text: lines.join('') }];
}

/** `shift` is where the tile that was at the top left is now. */
export function writeTerrain(source: MapText, wanted: Grid, shift: Tile): TextEdit[] {
  const { map, yaml } = source;
  const [grid, node] = [gridOf(map), field(yaml.root, 'terrain')];
  if (!grid || node?.kind !== 'scalar' || (wanted.width === map.width && areSame(wanted.terrain, map.terrain)))
    return [];
  const isBlock = node.style === 'block';
  const marks = marksOfTerrain(grid, wanted.terrain);
  const spellings = spellingsIn(field(yaml.root, 'legend'));
  const written = wanted.terrain.map((id, index) => {
    const { x, y } = tileOfIndex(wanted, index);
    const old = grid.marks[y - shift.y]?.[x - shift.x];
    const isKept = old && grid.legend.get(old.mark) === id;
    const mark = (isKept ? old.mark : marks.get(id)) ?? '';
    return isKept && isBlock ? yaml.text.slice(old.start, old.end) : (spellings.get(mark) ?? mark);
  });
  const rows = inRows(written, wanted.width);
  const inQuotes = { ...yaml.spanOf(node), text: JSON.stringify(rows.map((row) => row.join('')).join('\n')) };
  const lacking = [...marks].filter(([, mark]) => !grid.legend.has(mark));
  return [...(isBlock ? writeRows(yaml, grid.marks, rows, shift) : [inQuotes]), ...addToLegend(source, lacking)];
}

/** The stored tiles have no gaps, so those that a resize adds are laid now, as packing would lay them. */
export function shiftStoredTiles({ map, yaml }: MapText, wanted: Grid, shift: Tile, tilesets: Tilesets): TextEdit[] {
  const { ground } = map;
  if (!ground || (shift.x === 0 && shift.y === 0)) return [];
  const before = keptCells(map);
  const cells = wanted.terrain.map((id, index): Cell => {
    const { x, y } = tileOfIndex(wanted, index);
    const from = { x: x - shift.x, y: y - shift.y };
    // The picture of a tile along a cut was chosen for a neighbour that is gone.
    const isAlongCut = (x === 0 && shift.x < 0) || (y === 0 && shift.y < 0);
    const kept = isOnBoard(map, from) && !isAlongCut ? before[from.y * map.width + from.x] : undefined;
    // A cell of any other terrain does not hold, and is laid afresh.
    return kept ?? { layers: [{ terrain: ground.terrains.findIndex((other) => other !== id) }] };
  });
  const { width, height, terrain } = wanted;
  const laid = layTiles({ ...map, width, height, terrain, ground: { ...ground, width, cells } }, tilesets);
  const rows = linesOf(new Map(printGround(laid)).get('tiles') ?? '');
  return [
    ...(areSame(laid.terrains, ground.terrains) ? [] : setValue(yaml, ['stored', 'terrains'], laid.terrains)),
    ...setValue(yaml, ['stored', 'tiles'], `${rows.join('\n')}\n`),
  ];
}
