// npm run sample-art
import './beekeeper.ts';
import './heather-moor.ts';
import './icon.ts';
import './lamplighter.ts';
