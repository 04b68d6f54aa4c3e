import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const NODE = ['node:*', 'electron', 'electron-store'];
const REACT = ['react', 'react-*', 'ag-grid-*', 'zustand'];

const banImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

const MAIN_ONLY = {
  group: [...NODE, '**/src-main/**'],
  message: 'Pages reach the main process only through @contract.',
};

export default defineConfig(
  { ignores: ['dist', 'release', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  { files: ['scripts/**', 'test/**', '*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts', '*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src-*/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      '@typescript-eslint/no-unused-expressions': ['error', { allowShortCircuit: true }],
    },
  },
  {
    files: ['src-core/**'],
    rules: {
      ...banImports({
        group: [...NODE, ...REACT, '@contract/*', '**/src-main/**', '**/src-renderer/**'],
        message: 'The core is pure TypeScript.',
      }),
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'process',
        'Buffer',
        'fetch',
      ],
    },
  },
  { files: ['src-main/**'], rules: banImports({ group: [...REACT, '**/src-renderer/**'] }) },
  {
    files: ['src-main/{cli,disk}/**'],
    rules: banImports({
      group: [...REACT, 'electron', 'electron-store', '**/app/**'],
      message: 'The command line runs on plain Node.',
    }),
  },
  {
    files: ['src-main/app/**'],
    ignores: ['src-main/app/{requests,preload}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          name: 'electron',
          importNames: ['ipcMain', 'ipcRenderer'],
          message: 'Add a request to @contract/channels.',
        },
      ],
    },
  },
  {
    files: ['src-renderer/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    rules: banImports(MAIN_ONLY),
  },
  {
    files: ['src-renderer/workspace/**'],
    rules: {
      ...banImports(MAIN_ONLY, {
        group: ['react', 'react-*'],
        message: 'The workspace runs without a window.',
      }),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator'],
    },
  },
  {
    files: ['src-*/**/*.{ts,tsx}'],
    ignores: ['src-core/matching/rules/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'BinaryExpression[right.type="Literal"]:matches([left.name="rule"], [left.property.name="rule"])',
          message: 'Ask what a rule does, through the Rule interface, and not which it is.',
        },
      ],
    },
  },
);
