import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** The server's folders, top first. A folder imports only from the rows below its own. */
const LAYERS = [
  ['cli'],
  ['lsp'],
  ['disk'],
  ['features'],
  ['checks'],
  ['workspace'],
  ['ambiguity'],
  ['interpreter'],
  ['analysis', 'notations'],
  ['grammar'],
  ['printer'],
  ['syntax'],
];
const DOORS = ['cli', 'lsp', 'disk'];
const TESTS = ['**/*.test.ts', '**/testing/**', '**/test/**'];

const layerRules = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const above = LAYERS.slice(0, depth + 1).flat();
    const patterns = [
      { regex: '^vscode$', message: 'Only client/ knows VS Code.' },
      {
        regex: `^(\\.\\./)+(${above.filter((other) => other !== folder).join('|')})/`,
        message: 'Imports point down: see docs/architecture.md.',
      },
    ];
    if (!DOORS.includes(folder)) {
      patterns.push({
        regex: '^(node:(fs|child_process|net|https?)|vscode-languageserver(/|$)|commander)',
        message: 'Only cli/, lsp/ and disk/ know argv, JSON-RPC and the disk.',
      });
    }
    return {
      files: [`server/src/${folder}/**/*.ts`],
      ignores: TESTS,
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    };
  }),
);

export default [
  { ignores: ['dist/', '.cache/', 'node_modules/'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    files: ['**/*.mjs'],
    languageOptions: {
      globals: Object.fromEntries(
        ['process', 'console', 'Buffer', 'URL', 'performance', 'setTimeout', 'clearTimeout'].map((name) => [
          name,
          'readonly',
        ]),
      ),
    },
  },
  {
    files: ['{client,server}/src/**/*.ts'],
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...layerRules,
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
];
