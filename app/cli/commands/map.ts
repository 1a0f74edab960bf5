import fs from 'node:fs';
import path from 'node:path';
import { withFileName } from '../../formats/format-error.ts';
import { isMapFile } from '../../formats/map-file.ts';
import { GAMES } from '../../games/games.ts';
import { type Finding, hasErrors, tidyFindings } from '../../mod/finding.ts';
import { tilesetsOf, toBinary, toText } from '../../mod/maps/convert.ts';
import { type MapOrCampaign, mapsWithin } from '../../mod/maps/model.ts';
import { placeOf } from '../../mod/maps/text/places.ts';
import { unbuildableFindings } from '../../mod/maps/text/read-text.ts';
import { PLAIN_VOCABULARY, vocabularyOf } from '../../mod/triggers/vocabulary.ts';
import { TEXT_MAP_ENDING } from '../../pure/mod-paths.ts';
import { countOf, quote } from '../../pure/wording.ts';
import { hasContent, isFile, isFolder, statOf, writeThroughLinks } from '../../support/files.ts';
import { UsageError, UserError } from '../../support/user-error.ts';
import { faultsOfText } from '../../workflows/map-faults.ts';
import { openMapPath } from '../../workflows/map-files.ts';
import { EXIT, type ExitCode, type GlobalOptions, environmentOf } from '../context.ts';
import { displayPath, printFindings } from '../print-findings.ts';
import { paint, print, printError, printable } from '../terminal.ts';

export interface MapOptions extends GlobalOptions {
  out: string;
  force?: boolean;
}

function report(verb: string, content: MapOrCampaign, target: string): void {
  const size =
    content.kind === 'map' ? `${content.width}×${content.height}` : countOf(mapsWithin(content).length, 'map');
  print(
    `${paint('green', verb)} the ${content.kind} ${printable(quote(content.name))} (${size}) to ${displayPath(path.resolve(target))}`,
  );
}

function hintFor(file: string): string {
  if (/\.(dat|zip)$/i.test(file)) return '"groovebench unpack" takes the maps out of a packed mod.';
  return /\.ya?ml$/i.test(file)
    ? 'For a text map, use "groovebench map build".'
    : 'Look in assets_src/maps or assets_src/campaigns.';
}

const meansFolder = (out: string): boolean => isFolder(out) || /[\\/]$/.test(out);

export async function exportMap(target: string, options: MapOptions): Promise<ExitCode> {
  const { out, force } = options;
  const { path: file, binary, mod } = openMapPath(target, environmentOf(options));
  if (!binary) throw new UsageError(`${file} is not a .map or a .cmp of the game's.`, hintFor(file));
  const { content, texts } = await toText(binary, mod ? vocabularyOf(mod) : PLAIN_VOCABULARY).catch(
    (error: unknown) => {
      throw withFileName(file, error);
    },
  );
  if (/\.(map|cmp)$/i.test(out))
    throw new UsageError(
      `${out} is a name for the game's own files, and this writes text.`,
      content.kind === 'map' ? `End it in ${TEXT_MAP_ENDING}.` : 'Give the path of a folder.',
    );
  const isIntoFolder = content.kind === 'campaign' || meansFolder(out);
  if (isIntoFolder && isFile(out))
    throw new UsageError(`${out} is a file, and a campaign is written as a folder.`, 'Give the path of a new folder.');
  const files = Array.from(texts, ([name, text]) => ({
    path: isIntoFolder ? path.join(out, name) : out,
    bytes: Buffer.from(text),
  }));
  const inTheWay = files.find((own) => (statOf(own.path)?.size ?? 0) > 0 && !hasContent(own.path, own.bytes));
  if (inTheWay && !force)
    throw new UserError(
      `${inTheWay.path} exists already, with other content.`,
      'Give another path, or add --force to replace it.',
    );
  for (const own of files) writeThroughLinks(own.path, own.bytes);
  report('Exported', content, content.kind === 'campaign' ? out : (files[0]?.path ?? out));
  return EXIT.success;
}

export async function buildMap(target: string, options: MapOptions): Promise<ExitCode> {
  const { out, force } = options;
  const environment = environmentOf(options);
  const opened = openMapPath(target, environment);
  const { path: file, binary, content, mod } = opened;
  if (binary)
    throw new UsageError(`${file} is in the game's form already.`, 'Give a text map, or use "groovebench map export".');
  if (meansFolder(out)) throw new UsageError(`${out} is a folder.`, 'Give the path of a file, such as crossing.map.');
  const findings = tidyFindings([...opened.findings, ...(content ? unbuildableFindings(content) : [])]);
  const source = content && placeOf(content)?.file;
  // An exported map must come back whatever is wrong in it, so what `check` would say only warns here.
  const faults = source && !hasErrors(findings) ? await faultsOfText(content, source, mod, environment) : [];
  printFindings(opened, [
    ...findings,
    ...faults.map((fault): Finding => (fault.severity === 'error' ? { ...fault, severity: 'warning' } : fault)),
  ]);
  if (!content || hasErrors(findings)) {
    printError(`${out} was not written.`, 'Mend the errors above.');
    return EXIT.problem;
  }
  const existing = isFile(out) ? fs.readFileSync(out) : undefined;
  if (existing?.length && !isMapFile(existing) && !force)
    throw new UserError(`${out} exists already, and is no map.`, 'Give another path, or add --force to replace it.');
  writeThroughLinks(out, toBinary(content, await tilesetsOf(GAMES[content.game], mod)));
  report('Built', content, out);
  const ending = content.kind === 'map' ? '.map' : '.cmp';
  if (!out.toLowerCase().endsWith(ending))
    print(`  The game finds a ${content.kind} only under a name that ends in ${ending}.`);
  return EXIT.success;
}
