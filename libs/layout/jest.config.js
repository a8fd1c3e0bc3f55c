const { angularPreset, nodePreset } = require('../../jest.preset');

const ANGULAR_FOLDERS = ['src', 'view', 'ng-diagram', 'workflow'];

module.exports = {
  projects: [
    {
      ...nodePreset,
      displayName: 'layout',
      rootDir: __dirname,
      testMatch: ['**/*.spec.ts'],
      moduleNameMapper: {
        ...nodePreset.moduleNameMapper,
        '^elkjs/lib/elk.bundled.js$': '<rootDir>/../../tools/jest-elk.js',
      },
      testPathIgnorePatterns: ANGULAR_FOLDERS.map((folder) => `<rootDir>/${folder}/`),
    },
    {
      ...angularPreset,
      displayName: 'layout-angular',
      rootDir: __dirname,
      testMatch: ANGULAR_FOLDERS.map((folder) => `<rootDir>/${folder}/**/*.spec.ts`),
    },
  ],
};
