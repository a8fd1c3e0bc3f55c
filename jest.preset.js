const { join } = require('node:path');

const shared = {
  moduleNameMapper: {
    '^ngx-autolayout$': join(__dirname, 'libs/layout/src/index.ts'),
    '^ngx-autolayout/(.+)$': join(__dirname, 'libs/layout/$1/src/index.ts'),
    '^@ngx-autolayout/editor$': join(__dirname, 'libs/editor/src/index.ts'),
    '^@ngx-autolayout/editor/diagram$': join(__dirname, 'libs/editor/src/diagram.ts'),
  },
  moduleFileExtensions: ['ts', 'js', 'mjs', 'json', 'html'],
  // These packages ship only ES modules, which jest must compile.
  transformIgnorePatterns: ['node_modules/(?!(.*\\.mjs$|d3-|internmap|@hpcc-js/|(bpmn-)?moddle|min-dash|saxen))'],
  // Reading a global through jest's sandbox is slow enough to dominate numeric loops.
  sandboxInjectedGlobals: ['Math', 'Number', 'Infinity', 'Array', 'Map', 'Set', 'Int32Array', 'Float64Array'],
};

const swc = ['@swc/jest', { jsc: { target: 'es2022' }, swcrc: false }];

/** For framework-free code: plain Node, and no type check. */
exports.nodePreset = {
  ...shared,
  testEnvironment: 'node',
  transform: { '\\.(ts|mjs|js)$': swc },
};

/** For Angular code: jsdom and a zoneless TestBed, and no type check. */
exports.angularPreset = {
  ...shared,
  testEnvironment: 'jsdom',
  // lucide declares icons named Infinity and Map, which would clash with the injected globals.
  sandboxInjectedGlobals: shared.sandboxInjectedGlobals.filter((name) => name !== 'Infinity' && name !== 'Map'),
  setupFilesAfterEnv: [join(__dirname, 'tools/jest-setup.js')],
  transform: {
    'libs/layout/(core|elk|dagre|d3|native|worker|testing)/.*\\.ts$': swc,
    '\\.(ts|html)$': [
      'jest-preset-angular',
      { tsconfig: join(__dirname, 'tsconfig.spec.json'), stringifyContentPathRegex: '\\.html$' },
    ],
    '\\.m?js$': swc,
  },
};
