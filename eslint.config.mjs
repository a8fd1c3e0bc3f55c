import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/*.fixture.ts'];
const CORE = 'ngx-autolayout/core';

/** All that each folder of the package may import, besides its own files. */
const ALLOWED_IMPORTS = {
  src: ['@angular/core', CORE, 'ngx-autolayout/elk', 'ngx-autolayout/worker'],
  core: [],
  elk: [CORE, 'elkjs(/.*)?'],
  dagre: [CORE, '@dagrejs/dagre'],
  d3: [CORE, 'd3-hierarchy'],
  native: [CORE],
  worker: [CORE],
  testing: [CORE],
  'ng-diagram': ['@angular/core', 'ngx-autolayout', CORE, 'ng-diagram'],
  view: ['@angular/(common|core)', 'ngx-autolayout', 'd3-(selection|zoom)'],
  workflow: ['@angular/core', CORE],
};
const FRAMEWORK_FREE = ['core', 'elk', 'dagre', 'd3', 'native', 'worker', 'testing'];

const BY_PUBLIC_NAME = {
  regex: '^(\\.\\./)+(libs/|layout/src|([\\w-]+/)+src(/|$))',
  message: 'Import another entry point or library by its public name.',
};

/** The folders of the core, from the top down. Each may import only from those after it. */
const CORE_FOLDERS = [
  'pipeline',
  'incremental',
  'helpers',
  'engines',
  'groups',
  'fitting',
  'packing',
  'pins',
  'trees',
  'layered',
  'labels',
  'routing',
  'validation',
  'graph',
  'geometry',
  'model',
  'util',
];

function downwardOnly(folder, index) {
  const upward = {
    regex: `^(\\.\\./)+(${['index', 'internal', ...CORE_FOLDERS.slice(0, index)].join('|')})(/|$)`,
    message: `core/src/${folder} may import only from: ${CORE_FOLDERS.slice(index).join(', ')}.`,
  };
  return { ...boundary(['core', []], upward), files: [`libs/layout/core/src/${folder}/**/*.ts`] };
}

function boundary([folder, allowed], ...more) {
  const others = {
    regex: `^(?!(${['\\..*', ...allowed].join('|')})$)`,
    message: `libs/layout/${folder} may import only: ${['its own files', ...allowed].join(', ')}.`,
  };
  return {
    files: [`libs/layout/${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [others, BY_PUBLIC_NAME, ...more] }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '**/tmp', '.angular', '.nx', '**/coverage', '**/test-results', '**/playwright-report'] },
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, typescript.configs.recommended],
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{apps,libs}/**/*.ts'],
    ignores: [...TESTS, 'apps/*-e2e/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [BY_PUBLIC_NAME] }] },
  },
  Object.entries(ALLOWED_IMPORTS).map((entry) => boundary(entry)),
  CORE_FOLDERS.map(downwardOnly),
  {
    files: FRAMEWORK_FREE.map((folder) => `libs/layout/${folder}/**/*.ts`),
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'requestAnimationFrame'] },
  },
  {
    files: ['apps/{demo,fixture}/**/*.ts', 'libs/editor/**/*.ts', 'libs/layout/{src,view,ng-diagram,workflow}/**/*.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
