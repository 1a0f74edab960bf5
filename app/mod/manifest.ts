import { configFromYaml } from '../formats/config/from-yaml.ts';
import { type ConfigNode, asBool } from '../formats/config/node.ts';
import type { Game } from '../games/game.ts';
import { quote } from '../pure/wording.ts';
import { field, textOf } from '../pure/yaml-tree.ts';
import { unsafeNameReason } from '../support/paths.ts';
import { type Finding, type Outcome, type Problem, wholeFileFinding } from './finding.ts';
import { MANIFEST } from './mod-folder.ts';
import type { SourceFile } from './source-file.ts';
import { yamlOf } from './yaml-file.ts';

export interface Manifest {
  id: string;
  name: string;
  author: string;
  description: string;
  overwritesPalette: boolean;
  remove?: ConfigNode;
}

function invalid(message: string, hint: string): Problem {
  return { rule: 'invalid-manifest', severity: 'error', message, hint };
}

export function readManifest(file: SourceFile | undefined, game: Game): Outcome<Manifest> {
  if (!file) {
    const problem = invalid(
      `The mod has no ${MANIFEST}.`,
      'Create it beside assets_src, with id, name, author and description.',
    );
    return { findings: [wholeFileFinding(MANIFEST, problem)] };
  }
  const parsed = yamlOf(file);
  if (!parsed.value) return { findings: parsed.findings };
  const { root } = parsed.value;
  const findings: Finding[] = [...parsed.findings];

  const text = (key: string): string => {
    const node = field(root, key);
    if (node && node.kind !== 'scalar') {
      findings.push(
        file.finding(node, invalid(`"${key}" must be text, not a ${node.kind}.`, 'Put it in double quotes.')),
      );
    }
    return textOf(node) ?? '';
  };
  const config = (key: string): ConfigNode | undefined => {
    const node = field(root, key);
    return node && configFromYaml(node, game.typeScalar);
  };
  const manifest: Manifest = {
    id: textOf(field(root, 'id')) ?? '',
    name: text('name'),
    author: text('author'),
    description: text('description'),
    overwritesPalette: asBool(config('overwritesPalette')),
    remove: config('remove'),
  };

  const problem = idProblem(manifest.id);
  if (!problem) return { value: manifest, findings };
  return {
    findings: [...findings, file.finding(field(root, 'id') ?? { start: root.start, end: root.start }, problem)],
  };
}

function idProblem(id: string): Problem | undefined {
  if (id === '')
    return invalid('The manifest has no "id".', 'Add a line such as "id: MyMod". It names the mod for good.');
  const reason = unsafeNameReason(id);
  if (reason === undefined) return undefined;
  return invalid(
    `The id ${quote(id)} cannot be the name of the mod's folder on Windows: ${reason}.`,
    'Use letters, digits and underscores, such as MyMod.',
  );
}
