import type { Palette } from '../../formats/image/palette.ts';
import type { PlainRecord } from '../../mod/plain-value.ts';
import { guessId } from '../../mod/known-names.ts';
import { MAIN_LANGUAGE } from '../../mod/strings.ts';
import { KINDS, type Kind } from '../../mod/symbols/kinds.ts';
import { SOURCES, TESTS } from '../../pure/mod-paths.ts';
import { capitalise, quote } from '../../pure/wording.ts';
import { quoteGuess } from '../../support/guess-named.ts';
import { UserError } from '../../support/user-error.ts';
import type { Authoring } from '../authoring.ts';
import { appendEntry, asYaml, gameplayPath } from '../base-entries.ts';
import { Changes } from '../changes.ts';
import { addFolderSettings } from '../folder-settings.ts';
import { writeStrings } from '../strings/write-strings.ts';
import { renderLines } from '../yaml/render.ts';
import { Placeholders } from './placeholders.ts';
import type { AddRequest } from './request.ts';

/** What every kind of `add` is written with. Paths are from `assets_src/`. */
export class Scaffold {
  readonly changes: Changes;
  readonly id: string;
  /** What players see. */
  readonly title: string;
  readonly draw: Placeholders;

  constructor(
    readonly authoring: Authoring,
    readonly request: AddRequest,
    palette: Palette,
  ) {
    this.changes = new Changes(authoring.mod);
    this.id = request.id;
    this.title =
      request.name?.trim() ||
      request.id
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .split(/[_ ]+/)
        .map(capitalise)
        .join(' ')
        .trim();
    this.draw = new Placeholders(palette);
  }

  /** Makes sure that nothing has this name yet, in any case. */
  claim(kind: Kind, name: string): string {
    const taken = this.authoring.symbols.names(kind).find((other) => other.toLowerCase() === name.toLowerCase());
    if (taken === undefined) return name;
    throw new UserError(
      `${this.authoring.symbols.own(kind).has(taken) ? 'The mod' : 'The game'} has a ${KINDS[kind].noun} ${quote(taken)} already.`,
      'Choose another id.',
    );
  }

  /** Makes sure that this exists, as far as we can know. */
  require(kind: Kind, name: string): string {
    const { mod, symbols } = this.authoring;
    if (symbols.exists(kind, name) || !symbols.base.knowsAll(kind)) return name;
    const guess = guessId(mod, symbols, kind, name);
    throw new UserError(
      `There is no ${KINDS[kind].noun} ${quote(name)}.`,
      guess === undefined ? 'Check the id.' : `Did you mean ${quoteGuess(guess)}?`,
    );
  }

  /** `file` is under `config/gameplay`, without extension. */
  entry(file: string, section: string, entry: PlainRecord): void {
    appendEntry(this.changes, gameplayPath(file), section, entry);
  }

  /** Gives the key. A text that the mod has for it already stays. */
  string(key: string, text: string): string {
    if (!this.authoring.symbols.own('string').has(key))
      writeStrings(this.changes, [{ language: MAIN_LANGUAGE, key, text }]);
    return key;
  }

  file(path: string, content: string | Uint8Array): void {
    this.changes.create(`${SOURCES}/${path}`, content);
  }

  /** Several things may share an id, and so a file of tests. */
  test(script: string): void {
    const wanted = `${TESTS}/${this.id}.lua`;
    const path =
      this.authoring.mod.snapshot.tests.find((file) => file.path.toLowerCase() === wanted.toLowerCase())?.path ??
      wanted;
    const earlier = this.changes.text(path);
    const ending = earlier?.includes('\r\n') ? '\r\n' : '\n';
    this.changes.write(path, (earlier ? earlier + ending : '') + script.replaceAll('\n', ending));
  }

  yaml(path: string, value: PlainRecord | PlainRecord[]): void {
    this.file(path, `${renderLines(asYaml(value)).join('\n')}\n`);
  }

  /** Gives the name by which config knows it. */
  image(path: string, bytes: Uint8Array, meta?: PlainRecord): string {
    this.file(`image/${path}`, bytes);
    if (meta) this.yaml(`image/${path}.meta`, meta);
    addFolderSettings(this.changes, `${SOURCES}/image/${path}`);
    return path.replace(/\.ase$/, '');
  }

  /** A small picture in the mod's interface atlas, named as a sprite is. */
  icon(name: string, bytes: Uint8Array): { sheet: string; sprite: string } {
    const sheet = `ui_${this.authoring.mod.id}`;
    return { sheet, sprite: `:img:${this.image(`ui/icons/${name}.png`, bytes, { atlas: sheet })}` };
  }

  note(message: string): void {
    this.changes.notes.push({ message });
  }
}
