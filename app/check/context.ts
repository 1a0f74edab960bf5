import picomatch from 'picomatch';
import type { LuaOutline } from '../formats/lua/outline.ts';
import { artPartOf } from '../mod/assets/art-part.ts';
import { moduleNameOf } from '../mod/assets/roles.ts';
import type { BaseGame } from '../mod/base/base-game.ts';
import { gameTypesOf } from '../mod/lua-types/game-types.ts';
import { Inference } from '../mod/lua-types/inference.ts';
import { Program, type ProgramScript } from '../mod/lua-types/program.ts';
import type { Types } from '../mod/lua-types/questions.ts';
import type { Mod } from '../mod/mod.ts';
import { isUnparsed, schemaNameOf } from '../mod/schema/load.ts';
import { isScript, scriptOf, treeOf } from '../mod/scripts.ts';
import { type ModSettings, settingsIn } from '../mod/settings.ts';
import type { SourceFile } from '../mod/source-file.ts';
import type { TextureSummary } from '../mod/sprites/summary.ts';
import { ModArt } from '../mod/symbols/art.ts';
import { KINDS, type Kind } from '../mod/symbols/kinds.ts';
import { Symbols } from '../mod/symbols/symbols.ts';
import { joined } from '../pure/collections.ts';
import { listKeeper, memoized, memoizedByAll, memoizedByItems, memoizedByKey } from '../support/memo.ts';
import { type BrokenFiles, brokenFilesOf } from './broken-files.ts';

export interface Script extends ProgramScript {
  file: SourceFile;
  outline: LuaOutline;
}

const knownBy = memoizedByKey(({ known }: ModSettings, kind: Kind): ((name: string) => boolean) => {
  const patterns = known.get(kind)?.filter((pattern) => pattern !== '') ?? [];
  return patterns.length > 0 ? picomatch(patterns, { bash: true }) : () => false;
});

const sameTextures = listKeeper<TextureSummary>();
const artOf = memoizedByAll((part: Mod, textures: readonly TextureSummary[]) => new ModArt(part, textures));

const scriptIn = memoized((file: SourceFile): Script | undefined => {
  const outline = scriptOf(file).value;
  return outline && { file, outline, module: moduleNameOf(file), tree: treeOf(file) };
});

const scriptsIn = memoizedByItems((files: readonly SourceFile[]) => files.flatMap((file) => scriptIn(file) ?? []));

const sameFiles = listKeeper<SourceFile>();
const typesOf = memoizedByAll(
  (scripts: readonly Script[], base: BaseGame, broken: readonly SourceFile[]): Types =>
    new Inference(new Program(scripts, new Set(broken.map(moduleNameOf))), gameTypesOf(base)),
);

export const stringsIn = memoized(
  (scripts: readonly Script[]): ReadonlySet<string> =>
    new Set(joined(scripts.map(({ outline }) => outline.strings)).map(({ text }) => text)),
);

/** All that rules may look at. */
export class CheckContext {
  readonly settings: ModSettings;
  readonly art: ModArt;
  readonly symbols: Symbols;
  /** Whether haste has left findings that may be out of date. */
  isProvisional = false;
  /** Those that parse. */
  readonly scripts: readonly Script[];
  /** What the expressions of those may be. */
  readonly types: Types;
  /** Those that do not parse. `config` is the YAML that defines and uses names, with the triggers. */
  readonly brokenFiles: Record<'scripts' | 'config' | 'strings', BrokenFiles>;
  /** Whether there are any. To keep a finding back, ask `brokenFiles` about its name instead. */
  readonly broken: { scripts: boolean; gameplay: boolean; strings: boolean };

  constructor(
    readonly mod: Mod,
    readonly base: BaseGame,
    readonly textures: readonly TextureSummary[],
    /** Whether a script that has not changed may keep its findings, though another has. */
    readonly isHasty = false,
  ) {
    this.settings = settingsIn(mod.snapshot.settingsFile);
    this.art = artOf(artPartOf(mod), sameTextures(textures));
    this.symbols = new Symbols(mod, base, this.art.definitions);
    const scriptFiles = mod.sources.filter(isScript);
    this.scripts = scriptsIn(scriptFiles);
    const brokenScripts = sameFiles(scriptFiles.filter((file) => !scriptOf(file).value));
    this.types = typesOf(this.scripts, base, brokenScripts);
    const yaml = [...mod.sources, ...mod.snapshot.triggers].filter(isUnparsed);
    const unparsed = yaml.map(schemaNameOf);
    this.brokenFiles = {
      scripts: brokenFilesOf(brokenScripts),
      config: brokenFilesOf(yaml.filter((file) => schemaNameOf(file) !== 'strings')),
      strings: brokenFilesOf(yaml.filter((file) => schemaNameOf(file) === 'strings')),
    };
    this.broken = {
      scripts: this.scripts.length < scriptFiles.length,
      gameplay: unparsed.includes('gameplay') || unparsed.includes('colours'),
      strings: unparsed.includes('strings'),
    };
  }

  /** Whether the name exists, or may be in a file that we could not read. */
  mayExist(kind: Kind, name: string): boolean {
    if (this.symbols.exists(kind, name)) return true;
    if (knownBy(this.settings, kind)(name)) return true;
    if (kind === 'string') return this.brokenFiles.strings.mention(name);
    return !KINDS[kind].partial && kind !== 'script' && this.brokenFiles.config.mention(name);
  }

  /** Whether a script or config that we could not read may use the name. */
  mayBeUsedUnseen(name: string): boolean {
    return this.brokenFiles.config.mention(name) || this.brokenFiles.scripts.mayBuild(name);
  }

  /** The text of every string that a script writes out. */
  readonly scriptStrings = (): ReadonlySet<string> => stringsIn(this.scripts);
}
