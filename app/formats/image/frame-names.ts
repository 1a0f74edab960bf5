import { groupBy } from '../../pure/collections.ts';

/** walk2.png comes before walk10.png. */
export const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/** Things whose names differ only in a number, in the order of that. */
export interface Series<Item> {
  /** Their name without the number: "walk". */
  title: string;
  items: Item[];
  /** Of each item, unless they have none. */
  numbers: number[];
}

/** Not those of a size or a scale, as in 32x32 and @2x. */
const NUMBER = /(?<!\dx?)\d+(?!\d|x(?![a-z]))/gi;
/** Photoshop's "Layers to Files" puts the layer's name after the number. */
const LAYER_NAME = /(?<=_\d{4})_.*/;

function bare(name: string): string {
  return name
    .replaceAll('\\', '/')
    .replace(/\.[a-z]{3,8}$/i, '')
    .replace(LAYER_NAME, '');
}

function titleOf(name: string, isCounter: (place: number) => boolean): string {
  let place = 0;
  return name
    .replace(NUMBER, (digits) => (isCounter(place++) ? '' : digits))
    .replace(/\(\)|\[\]/g, '')
    .replace(/^[\s_./-]+|[\s_./#-]+$/g, '');
}

/** One number counts the frames. Where it starts again, as in attack1_1 and attack2_1, another series starts. */
function seriesAmong<Item>(alike: readonly { item: Item; name: string }[]): Series<Item>[] {
  const members = alike.map((member) => ({ ...member, numbers: (member.name.match(NUMBER) ?? []).map(Number) }));
  const variety = (members[0]?.numbers ?? []).map((_, at) => new Set(members.map(({ numbers }) => numbers[at])).size);
  const unique = members.length > 1 ? variety.indexOf(members.length) : -1;
  const lastVaried = variety.findLastIndex((count) => count > 1);
  const counter = [unique, lastVaried].find((at) => at >= 0) ?? variety.length - 1;
  const isCounter = (at: number): boolean => at === counter || (unique >= 0 && variety[at] !== 1);
  return Array.from(groupBy(members, ({ name }) => titleOf(name, isCounter).toLowerCase()).values(), (series) => {
    const sorted = series.toSorted((a, b) => (a.numbers[counter] ?? 0) - (b.numbers[counter] ?? 0));
    return {
      title: titleOf(series[0].name, isCounter),
      items: sorted.map(({ item }) => item),
      numbers: sorted.flatMap(({ numbers }) => numbers[counter] ?? []),
    };
  });
}

/** Sorts frames into animations by their names, in the order in which those first appear. */
export function seriesOf<Item>(items: readonly Item[], nameOf: (item: Item) => string): Series<Item>[] {
  const given = items.map((item) => ({ item, name: bare(nameOf(item)) }));
  const names = new Set(given.map(({ name }) => name));
  // Windows leaves the first of "walk", "walk (2)" and "walk (3)" without a number.
  const numbered = given.map(({ item, name }) => ({
    item,
    name: names.has(`${name} (2)`) && !names.has(`${name} (1)`) ? `${name} (1)` : name,
  }));
  return [...groupBy(numbered, ({ name }) => name.replace(NUMBER, '\0').toLowerCase()).values()].flatMap(seriesAmong);
}

/** Whether names tell of several animations, and not just of several frames. */
export function areSeveralAnimations(lengths: readonly number[]): boolean {
  return lengths.length > 1 && lengths.some((length) => length > 1);
}
