import type { DrawingRules } from '../../formats/aseprite/draw.ts';
import { type AsepriteFile, groupsAround } from '../../formats/aseprite/file.ts';
import { isAseprite, roleOf } from '../../mod/assets/roles.ts';
import { asepriteOf } from '../../mod/sprites/drawings.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { FileRule } from '../rule.ts';

type Mismatch = [message: string, hint: string];

const names = (items: readonly { name: string }[]): string =>
  listOf(
    items.map(({ name }) => quote(name)),
    { most: 5 },
  );

function* mismatches(
  { layers, frames, tags, depth, transparentIndex }: AsepriteFile,
  rules: DrawingRules,
): Generator<Mismatch> {
  const withCels = new Set(frames.flatMap(({ cels }) => cels.map(({ layer }) => layer)));
  const drawn = layers.filter(({ visible }, index) => visible && withCels.has(index));
  const inHiddenGroup = drawn.filter((layer) =>
    groupsAround(layers, layers.indexOf(layer)).some(({ visible }) => !visible),
  );

  const faded = drawn.filter((layer) => layer.opacity < 255 && !inHiddenGroup.includes(layer));
  if (!rules.usesLayerOpacity && faded.length > 0) {
    yield [
      `The game ignores layer opacity, so it draws ${names(faded)} at full strength.`,
      'Set the opacity of each frame on the layer (Aseprite\'s "cels") instead, or merge the layer down.',
    ];
  }
  if (!rules.hiddenGroupsHideLayers && inHiddenGroup.length > 0) {
    yield [
      `Hiding a group does not hide its layers from the game, so it draws ${names(inHiddenGroup)}.`,
      'Hide each layer itself.',
    ];
  }
  if (
    !rules.usesTransparentIndex &&
    depth === 8 &&
    transparentIndex !== 0 &&
    drawn.some(({ background }) => !background)
  ) {
    yield [
      `The transparent colour is index ${transparentIndex}, but the game takes index 0 for it.`,
      'Switch the sprite to RGB colour mode, or make index 0 the transparent one.',
    ];
  }
  const turned = tags.filter(
    ({ direction, from, to }) => direction !== 'forward' && to - from > (direction === 'ping-pong' ? 1 : 0),
  );
  if (turned.length > 0) {
    yield [
      `The game plays every tag forwards, also the reversed or ping-pong ${names(turned)}.`,
      'Put the frames in the order they should play, and set the tag to Forward.',
    ];
  }
}

export const asepriteMismatch: FileRule = {
  id: 'aseprite-mismatch',
  summary:
    'Art that the game draws otherwise than Aseprite shows it: layer opacity, hidden groups, the transparent index, reversed tags.',
  *checkFile(file, game) {
    const aseprite =
      roleOf(file) === 'sprite' && isAseprite(file) ? file.attempt('', () => asepriteOf(file)).value : undefined;
    for (const [message, hint] of aseprite ? mismatches(aseprite, game.art.drawing) : [])
      yield { file, severity: 'warning', message, hint };
  },
};
