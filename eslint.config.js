import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of lib/ may import, beside itself and the registry. */
const LAYERS = {
  registry: [],
  types: [],
  decorators: [],
  reflect: ['types'],
  items: ['reflect', 'decorators'],
  objects: ['types', 'reflect', 'items'],
  serialize: ['types', 'decorators', 'reflect', 'items'],
  schema: ['types', 'reflect', 'items', 'serialize'],
  adapters: ['types', 'decorators', 'reflect', 'items', 'objects', 'serialize', 'schema'],
};

/** The packages that a folder may load. */
const PACKAGES = {
  decorators: ['reflect-metadata/no-conflict'],
  'adapters/class-transformer': ['class-transformer'],
  'adapters/nestjs': ['@nestjs/common', '@nestjs/common/utils/http-error-by-code.util.js', 'rxjs'],
};

const oneWayImports = [...new Set([...Object.keys(LAYERS), ...Object.keys(PACKAGES)])].map((folder) => {
  const [layer] = folder.split('/');
  const packages = PACKAGES[folder] ?? [];
  const allowed = [...new Set([layer, 'registry', ...LAYERS[layer]])];
  const closed = Object.keys(LAYERS).filter((name) => !allowed.includes(name));
  const message = `lib/${folder} may import only: ${[...allowed, ...packages].join(', ')}.`;
  const patterns = [
    `^(\\.\\./)+(${[...closed.map((name) => `${name}/`), 'index\\.js', 'serialize\\.js'].join('|')})`,
    `^(?!${['\\.', ...packages.map((name) => `${name}$`)].join('|')})`,
  ].map((regex) => ({ regex, message }));
  return { files: [`lib/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist', '.build', 'spec/released/frozen'] },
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
