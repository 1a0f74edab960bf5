import { groupBy } from '../../pure/collections.ts';
import { listOf, quote } from '../../pure/wording.ts';
import { EMPTY_RECT, union } from './geometry.ts';
import { type Picture, blankPicture, paintOver } from './picture.ts';
import type { SheetJson } from './sheet-json.ts';

// With "Split Layers", Aseprite gives each layer of each frame a place on the sheet. Only their names tell of that.

export interface NamedFrame {
  name: string;
  picture: Picture;
  duration: number;
}

type Meta = SheetJson['meta'];

interface LayerPart extends NamedFrame {
  layer: string;
}

/** As in "knight (hat) 3.ase", for a JSON that lists no layers. A number there is from Windows. */
const USUAL_LAYER = /\((?!\d+\))([^()]+)\)(?=[^()]*\.ase(?:prite)?$)/;

const isWordBreak = (character = ''): boolean => !/\p{L}/u.test(character);

/** How the frame's name spells which layer. */
function layerIn(name: string, { layers, frameTags }: Meta): [spelled: string, layer: string] | undefined {
  const known = layers.map((layer) => layer.name).sort((a, b) => b.length - a.length);
  const bracketed = known.find((layer) => name.includes(`(${layer})`)) ?? USUAL_LAYER.exec(name)?.[1];
  if (bracketed !== undefined) return [`(${bracketed})`, bracketed];
  const plain = known.find((layer) => {
    const at = name.indexOf(layer);
    const isWord = at >= 0 && isWordBreak(name[at - 1]) && isWordBreak(name[at + layer.length]);
    return isWord && /\D/.test(layer) && !frameTags.some((tag) => tag.name === layer);
  });
  return plain === undefined ? undefined : [plain, plain];
}

/** Aseprite fades a layer as it exports it. One with stronger pixels than its opacity has yet to be faded. */
function faded(picture: Picture, opacity: number): Picture {
  if (picture.pixels.every((colour) => colour >>> 24 <= opacity)) return picture;
  const fade = (colour: number): number => (colour & 0xffffff) | (Math.round(((colour >>> 24) * opacity) / 255) << 24);
  return { ...picture, pixels: picture.pixels.map(fade) };
}

function flattened(parts: readonly LayerPart[], frame: number, layers: Meta['layers']): Picture {
  const stack = parts.map(({ layer: name, picture }) => {
    const index = layers.findIndex((layer) => layer.name === name);
    const { opacity = 255, visible = true, cels = [] } = layers[index] ?? {};
    const lift = cels.find((cel) => cel.frame === frame)?.zIndex ?? 0;
    return { picture: faded(picture, visible ? opacity : 0), height: index + lift, lift };
  });
  return stack
    .sort((a, b) => a.height - b.height || a.lift - b.lift)
    .reduce(
      (below, { picture }) => paintOver(below, picture),
      blankPicture(parts.reduce((all, { picture }) => union(all, picture), EMPTY_RECT)),
    );
}

/** Undefined if the sheet's layers are not split. */
export function joinLayers(
  frames: readonly NamedFrame[],
  meta: Meta,
): { frames: NamedFrame[]; remarks: string[] } | undefined {
  const parts = frames.flatMap((frame): LayerPart[] => {
    const [spelled, layer] = layerIn(frame.name, meta) ?? [];
    return spelled && layer ? [{ ...frame, name: frame.name.replace(spelled, ''), layer }] : [];
  });
  const names = [...new Set(parts.map(({ layer }) => layer))];
  const stacks = [...groupBy(parts, ({ name }) => name).values()];
  if (parts.length < frames.length || names.length < 2) return undefined;

  const used = meta.layers.filter(({ name }) => names.includes(name));
  return {
    frames: stacks.map((stack, index) => {
      const [{ name, duration }] = stack;
      return { name, duration, picture: flattened(stack, Number(/(\d+)\D*$/.exec(name)?.[1] ?? index), meta.layers) };
    }),
    remarks: [
      `Its layers ${listOf(names, { most: 5, show: quote })} are put together.`,
      ...used.filter(({ visible }) => !visible).map(({ name }) => `The hidden layer ${quote(name)} is left out.`),
      ...used
        .filter(({ blendMode }) => blendMode !== 'normal')
        .map(
          ({ name, blendMode }) =>
            `The layer ${quote(name)} is drawn plainly, not as ${quote(blendMode)}. To keep that look, export without "Split Layers".`,
        ),
    ],
  };
}
