import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';
import { noCircles } from './build/eslint-no-circles.js';

/** Imports run one way: a folder may import only from the tiers before its own. */
const TIERS = [
  ['pure'],
  ['support'],
  ['formats'],
  ['games'],
  ['mod'],
  ['check', 'pack', 'edit', 'play'],
  ['install'],
  ['inspect'],
  ['workflows'],
  ['workbench'],
  ['main'],
  ['cli'],
];

/** The same within `app/play`: up from the board, to a match, to those who play it, to reports. */
const TIERS_OF_PLAY = ['lua', 'playset', 'board', 'match', 'findings', 'players', 'reports', 'threads'];

const SHELLS = { regex: '^(electron|hono|@hono/.*|react.*|node:https?)$', message: 'The engine knows no shell.' };
const FILE_ACCESS = {
  regex: '^node:(fs|child_process)|/support/files',
  message: 'Formats only turn bytes into values.',
};

const OUTSIDE = { regex: '^[^.]', message: 'pure/ runs in the engine and in the page, so it imports nothing else.' };

const RENDERER_RULES = {
  '@typescript-eslint/no-restricted-imports': [
    'error',
    {
      patterns: [
        {
          regex: '^(\\.\\./)+(app/(?!pure/)|main/)|^node:|^electron$',
          allowTypeImports: true,
          message: 'The renderer takes app/pure from the engine, and otherwise only types.',
        },
      ],
    },
  ],
  // What comes from a mod stays text.
  'no-restricted-syntax': [
    'error',
    {
      selector:
        ':matches(Identifier, JSXIdentifier)[name=/^(dangerouslySetInnerHTML|innerHTML|outerHTML|insertAdjacentHTML)$/]',
      message: 'Render text as text.',
    },
  ],
};

function boundaries(folder, tier, { within = '', later = [] } = {}) {
  const forbidden = [...TIERS.slice(tier).flat(), ...later, 'renderer'].filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(app/)?(${forbidden.join('|')})/`,
      message: `${folder}/${within} may import only from earlier tiers.`,
    },
    ...(folder === 'main' ? [] : [SHELLS]),
    ...(folder === 'pure' ? [OUTSIDE] : []),
    ...(folder === 'formats' ? [FILE_ACCESS] : []),
  ];
  // The core rule does not look at `import()`.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
    message,
  }));
  return {
    files: [folder === 'main' ? 'main/**' : `app/${folder}/${within}**`],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...dynamic] },
  };
}

export default defineConfig(
  { ignores: ['dist/', 'release/', 'test-results/'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  { files: ['**/*.cjs'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['tests/**/*.ts', '*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['{app,main,build,renderer}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  {
    files: ['renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['renderer/**'], plugins: { '@typescript-eslint': tseslint.plugin }, rules: RENDERER_RULES },
  // To TypeScript, all of AssemblyScript's number types are one.
  { files: ['app/formats/kernels/**'], rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off' } },
  {
    files: ['app/pure/**'],
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process', 'require', 'global', 'setImmediate'] },
  },
  {
    files: ['{app,main,build,renderer}/**/*.{ts,tsx}'],
    // A list, a table or an object holds fields, and a field may be any of them.
    ignores: ['renderer/form/{,List,Object,Table}Field.tsx'],
    plugins: { own: { rules: { 'no-circles': noCircles } } },
    rules: { 'own/no-circles': 'error' },
  },
  TIERS.flatMap((folders, tier) => folders.map((folder) => boundaries(folder, tier))),
  TIERS_OF_PLAY.map((folder, index) =>
    boundaries(
      'play',
      TIERS.findIndex((folders) => folders.includes('play')),
      { within: `${folder}/`, later: TIERS_OF_PLAY.slice(index + 1) },
    ),
  ),
);
