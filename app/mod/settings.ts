import { type GameId, isGameId } from '../games/ids.ts';
import { type YamlNode, entriesOf, field, itemsOf, scalarsOf, textOf } from '../pure/yaml-tree.ts';
import { memoized } from '../support/memo.ts';
import type { Severity } from './finding.ts';
import type { SourceFile } from './source-file.ts';
import { rootOf } from './yaml-file.ts';

export type Level = Severity | 'off';

/** What `groovebench.yaml` says. Checking reports whatever in it is not understood. */
export interface ModSettings {
  game?: GameId;
  /** Later ones win. Without `files`, for every file. */
  levels: { files?: string[]; rules: Map<string, Level> }[];
  /** By kind: patterns of names that exist though no file shows it. */
  known: Map<string, string[]>;
  globals: string[];
}

const LEVELS: readonly Level[] = ['off', 'info', 'warning', 'error'];

function levelsIn(node: YamlNode | undefined): Map<string, Level> {
  const named = entriesOf(node).map(
    ({ key, value }) => [key.text, LEVELS.find((level) => level === textOf(value))] as const,
  );
  return new Map(named.flatMap(([rule, level]) => (level ? [[rule, level]] : [])));
}

function textsIn(node: YamlNode | undefined): string[] {
  return node?.kind === 'scalar' ? [node.text] : scalarsOf(node).map(({ text }) => text);
}

function read(root: YamlNode | undefined): ModSettings {
  const game = textOf(field(root, 'game'));
  const overrides = itemsOf(field(root, 'overrides')).map((item) => ({
    files: textsIn(field(item, 'files')),
    rules: levelsIn(field(item, 'rules')),
  }));
  return {
    game: isGameId(game) ? game : undefined,
    levels: [{ rules: levelsIn(field(root, 'rules')) }, ...overrides],
    known: new Map(entriesOf(field(root, 'known')).map(({ key, value }) => [key.text, textsIn(value)])),
    globals: textsIn(field(root, 'globals')),
  };
}

const readFile = memoized((file: SourceFile) => read(rootOf(file)));
const DEFAULTS = read(undefined);

export function settingsIn(file: SourceFile | undefined): ModSettings {
  return file ? readFile(file) : DEFAULTS;
}
