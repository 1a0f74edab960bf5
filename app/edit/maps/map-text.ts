import { type Finding, type TextEdit, hasErrors } from '../../mod/finding.ts';
import { MAP } from '../../mod/maps/fields/map.ts';
import type { GameMap, Numbered } from '../../mod/maps/model.ts';
import { DOCUMENT_KEYS, type TextSetting } from '../../mod/maps/text/document.ts';
import { readMapText, textContextOf } from '../../mod/maps/text/map-text.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import { type Printed, linesOf, printEntries } from '../../mod/maps/text/print.ts';
import { type TextContext, TextReader } from '../../mod/maps/text/reader.ts';
import { readStepTypes } from '../../mod/maps/text/step-types.ts';
import { SourceFile } from '../../mod/source-file.ts';
import type { MapLayout } from '../../pure/maps/layout.ts';
import { entriesOf, field } from '../../pure/yaml-tree.ts';
import { insertion } from '../text-edits.ts';
import { YamlSource, isFlow } from '../yaml/source.ts';
import { layoutOf } from './layout-of.ts';

const BEFORE: Record<string, string[] | undefined> = { players: ['legend', 'terrain'], triggers: ['standardTriggers'] };
/** As in an exported map. */
const KEY_ORDER = [...DOCUMENT_KEYS, ...MAP.keys().flatMap((key) => [...(BEFORE[key] ?? []), key])];

export interface MapSetting extends TextSetting {
  path: string;
  /** Those of the campaign that the map is in. */
  campaignFlags?: readonly Numbered[];
}

/** A text map that has no mistakes, with all that editing it needs. */
export class MapText {
  readonly layout: MapLayout;
  readonly yaml: YamlSource;
  readonly context: TextContext;

  private constructor(
    file: SourceFile,
    readonly map: GameMap,
    readonly setting: MapSetting,
  ) {
    this.layout = layoutOf(map);
    this.yaml = new YamlSource(file.decoded().text, placeOf(map)?.node);
    const context = textContextOf(map, setting.vocabulary, setting.campaignFlags);
    const reader = new TextReader(file, context.format, context.typesOf);
    this.context = { ...context, typesOf: readStepTypes(field(this.yaml.root, 'stored'), reader) };
  }

  /** Or its mistakes. */
  static read(text: string, setting: MapSetting): MapText | Finding[] {
    const file = SourceFile.ofText(setting.path, text);
    const { value: map, findings } = readMapText(file, setting, setting.path, setting.campaignFlags);
    return map && !hasErrors(findings)
      ? new MapText(file, map, setting)
      : findings.filter(({ severity }) => severity === 'error');
  }

  /** Adds a key where an exported map would have it. */
  addSection(key: string, value: Printed): TextEdit {
    const { yaml } = this;
    const written = entriesOf(yaml.root.kind === 'map' ? yaml.root : undefined);
    const earlier = written.filter((entry) => KEY_ORDER.indexOf(entry.key.text) < KEY_ORDER.indexOf(key));
    const end = Math.max(...earlier.map((entry) => yaml.endOf(entry)));
    if (isFlow(yaml.root)) return insertion(end, `, ${key}: ${linesOf(value).join('')}`);
    const lines = linesOf(printEntries([[key, value]]));
    return insertion(yaml.lineEnd(end), yaml.indented(lines, yaml.column(written[0]?.key.start ?? 0)));
  }
}
