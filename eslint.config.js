import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const BASE = ['language', 'registry'];
const UP_TO_ITEMS = [...BASE, 'types', 'decorators', 'reflect', 'instances', 'derive', 'paths', 'items'];

/** What each folder of lib/ may import, beside itself. docs/architecture.md says the same. */
const FOLDERS = {
  language: [],
  registry: ['language'],
  types: BASE,
  decorators: BASE,
  reflect: [...BASE, 'types'],
  instances: [...BASE, 'types', 'reflect'],
  derive: [...BASE, 'reflect', 'instances'],
  paths: [...BASE, 'types', 'reflect', 'instances'],
  items: [...BASE, 'types', 'decorators', 'reflect', 'instances', 'paths'],
  compare: UP_TO_ITEMS,
  copy: [...UP_TO_ITEMS, 'compare'],
  serialize: [...UP_TO_ITEMS, 'compare', 'copy'],
  schema: [...UP_TO_ITEMS, 'compare', 'copy', 'serialize'],
  strict: [...BASE, 'decorators', 'serialize'],
  adapters: [
    ...UP_TO_ITEMS,
    'index.js',
    'serialize.js',
    'serialize/for-adapters.js',
    'schema/json-schema.js',
    'schema/openapi-schemas.js',
  ],
};

/** What each folder of lib/serialize/ may import there. None may import the calls on top. */
const SERIALIZER_FOLDERS = {
  text: [],
  call: [],
  plan: ['text', 'call'],
  reading: ['text', 'call', 'plan'],
  writing: ['text', 'call', 'plan'],
  patching: ['text', 'call', 'plan', 'reading', 'writing'],
  converters: ['text', 'call', 'plan', 'reading', 'writing'],
};

/** The packages that a folder or a file may load. */
const PACKAGES = {
  decorators: ['reflect-metadata/no-conflict'],
  'adapters/class-transformer': ['class-transformer'],
  'adapters/class-transformer-decorators.ts': ['class-transformer'],
  'adapters/nestjs': ['@nestjs/common', '@nestjs/common/.+', 'class-validator', 'node:module', 'rxjs'],
  'adapters/nestjs/swagger': ['@nestjs/common', '@nestjs/swagger'],
};

const anyOf = (names) =>
  `(${names.map((name) => (name.endsWith('.js') ? `${name}$` : `${name}/`)).join('|')})`;
const places = [
  ...Object.keys(FOLDERS),
  ...Object.keys(SERIALIZER_FOLDERS).map((name) => `serialize/${name}`),
  ...Object.keys(PACKAGES),
];

const oneWayImports = [...new Set(places)].map((place) => {
  const [folder, inner] = place.split('/');
  const allowed = [folder, ...FOLDERS[folder]];
  const siblings = folder === 'serialize' && inner ? [inner, ...SERIALIZER_FOLDERS[inner]] : undefined;
  const packages = PACKAGES[place] ?? [];
  const inLib = [...Object.keys(FOLDERS), 'index.js', 'serialize.js'];
  const patterns = [
    `^(\\.\\./)+(?!${anyOf(allowed)})${anyOf(inLib)}`,
    ...(siblings ? [`^\\.\\./(?!${anyOf(['\\.\\.', ...siblings])})`] : []),
    `^(?!${['\\.', ...packages.map((name) => `${name}$`)].join('|')})`,
  ];
  const message = `lib/${place} may import only: ${[...(siblings ?? []), ...FOLDERS[folder], ...packages].join(', ')}.`;
  return {
    files: [place.endsWith('.ts') ? `lib/${place}` : `lib/${place}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.map((regex) => ({ regex, message })) }],
    },
  };
});

export default defineConfig(
  { ignores: ['dist', '**/.build', 'spec/released/frozen'] },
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
