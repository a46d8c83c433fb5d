import { defineConfig } from 'eslint/config';
import js from '@eslint/js';
import ts from 'typescript-eslint';
import noSentences from './scripts/lint/no-sentences.js';

export default defineConfig(
  { ignores: ['dist', 'data', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**/*.ts', 'adapters/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // A Drizzle builder is a thenable: one that nobody awaits never runs.
      '@typescript-eslint/no-floating-promises': ['error', { checkThenables: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value="zod"][importKind="value"] > ImportSpecifier[imported.name="z"]',
          message: 'Write `import * as z`, which lets the bundle leave out the parts of zod that are not used.',
        },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'adapters/**/*.ts'],
    // These speak to the operator, in English like the manual and the logs.
    ignores: ['adapters/main.ts', 'adapters/cli/**', 'adapters/http/**', 'adapters/*/doctor.ts'],
    plugins: { deckhand: { rules: { 'no-sentences': noSentences } } },
    rules: { 'deckhand/no-sentences': 'error' },
  },
  // A table's type is what Drizzle infers from its columns.
  {
    files: ['src/store/schema/*.ts', 'src/features/*/schema.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  { files: ['test/**', 'bench/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
