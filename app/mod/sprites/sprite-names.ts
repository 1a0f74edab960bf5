import { groupBy } from '../../pure/collections.ts';
import { withoutExtension } from '../../pure/mod-paths.ts';
import { listOf, quote } from '../../pure/wording.ts';
import type { Finding } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import type { SpriteFrame } from './frames.ts';
import type { Sprite } from './sprite.ts';

interface Claim {
  name: string;
  frame: SpriteFrame;
  file: SourceFile;
}

/** The frame that each name of a sheet stands for, with a warning for each file that loses a name. */
export function nameFrames(sprites: readonly Sprite[]): { frames: Map<string, SpriteFrame>; findings: Finding[] } {
  const claims = sprites.flatMap(({ source: { file }, frames }) =>
    frames.flatMap((frame) => frame.names.map((name): Claim => ({ name, frame, file }))),
  );
  const frames = new Map<string, SpriteFrame>();
  const losses: { loser: Claim; winner: Claim }[] = [];
  for (const [name, rivals] of groupBy(claims, (claim) => claim.name)) {
    const winner = rivals.reduce((best, claim) => (isPlacedBefore(claim.frame, best.frame) ? best : claim));
    frames.set(name, winner.frame);
    for (const loser of rivals)
      if (loser !== winner && !isSameAnimation(loser.file, winner.file)) losses.push({ loser, winner });
  }
  const byFiles = groupBy(losses, ({ loser, winner }) => `${loser.file.path}\0${winner.file.path}`);
  const findings = Array.from(byFiles.values(), (lost) =>
    clashFinding(
      lost[0].loser.file,
      lost[0].winner.file,
      lost.map(({ loser }) => loser.name),
    ),
  );
  return { frames, findings };
}

/** The official packer places sprites widest first, then tallest, and the last to be placed keeps a name. */
function isPlacedBefore({ cutout: a }: SpriteFrame, { cutout: b }: SpriteFrame): boolean {
  return (a.width - b.width || a.height - b.height) > 0;
}

/** Two such files already have a warning of their own. */
function isSameAnimation(a: SourceFile, b: SourceFile): boolean {
  return a !== b && withoutExtension(a.assetPath) === withoutExtension(b.assetPath);
}

function clashFinding(loser: SourceFile, winner: SourceFile, names: string[]): Finding {
  const list = listOf([...new Set(names)].map(quote), { most: 3 });
  const [message, hint] =
    loser === winner
      ? [
          `Two of its frames are both named ${list}, so only one of them can be drawn.`,
          'Give each tag a name of its own.',
        ]
      : [
          `${winner.assetPath} is in the same atlas and also has ${list}, so its frames are drawn instead of these.`,
          'Rename one of the files: sprite names leave out the folder.',
        ];
  return loser.finding(undefined, { rule: 'name-clash', severity: 'warning', message, hint });
}
