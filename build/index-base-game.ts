// Writes the index of a game that ships with the product: npm run index-base-game -- <original_assets folder>
import { DEFAULT_GAME } from '../app/games/games.ts';
import { indexOriginalAssets } from '../app/mod/base/indexer.ts';
import { scanOriginalAssets } from '../app/mod/base/load.ts';
import { writeAtomically } from '../app/support/files.ts';

const [folder] = process.argv.slice(2);
if (folder === undefined) throw new Error('Name the modpacker_bin/original_assets folder of the game.');

const index = indexOriginalAssets(scanOriginalAssets(folder), DEFAULT_GAME);
writeAtomically(`app/games/${DEFAULT_GAME.id}/base-index.json`, JSON.stringify(index));
