import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of lib/ may import. Every folder stands on the registry. */
const LAYERS = {
  registry: [],
  decorators: ['registry'],
  reflect: ['registry'],
  items: ['registry', 'reflect', 'decorators'],
  objects: ['registry', 'reflect', 'items'],
  serialize: ['registry', 'reflect', 'items'],
  adapters: ['registry', 'decorators', 'reflect', 'items', 'objects', 'serialize'],
};

/** The packages that a folder may load. */
const PACKAGES = { decorators: ['reflect-metadata/lite'], adapters: ['class-transformer'] };

const oneWayImports = Object.entries(LAYERS).map(([folder, below]) => {
  const allowed = ['\\./[^/]+$', ...below.map((name) => `\\.\\./${name}/`), ...(PACKAGES[folder] ?? [])];
  const message = `lib/${folder} may import only: ${[...below, ...(PACKAGES[folder] ?? [])].join(', ') || 'itself'}.`;
  return {
    files: [`lib/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: `^(?!${allowed.join('|')})`, message }] }],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', '.build'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { ignores: ['lib/**'], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ['lib/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowBoolean: true },
      ],
    },
  },
  oneWayImports,
  {
    files: ['spec/**'],
    // chai's assertions are expressions, and many classes here are declared only to see what that does.
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_', argsIgnorePattern: '^_' }],
      'no-unused-private-class-members': 'off',
    },
  },
);
