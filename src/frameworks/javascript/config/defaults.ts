/** Each runner's own default patterns, as of its latest major version. */
export const defaults = {
  jest: {
    testMatch: ['**/__tests__/**/*.?([mc])[jt]s?(x)', '**/?(*.)+(spec|test).?([mc])[jt]s?(x)'],
    testPathIgnorePatterns: ['/node_modules/'],
  },
  vitest: { include: ['**/*.{test,spec}.?(c|m)[jt]s?(x)'], exclude: ['**/node_modules/**', '**/.git/**'] },
  mocha: { spec: ['./test'], extension: ['js', 'cjs', 'mjs'] },
  playwright: { testMatch: ['**/*.@(spec|test).?(c|m)[jt]s?(x)'] },
  cypress: { e2e: ['cypress/e2e/**/*.cy.{js,jsx,ts,tsx}'], component: ['**/*.cy.{js,jsx,ts,tsx}'] },
  node: ['**/{*.test,*-test,*_test,test-*,test}.?(c|m)[jt]s', '**/test/**/*.?(c|m)[jt]s'],
};

/** Tests in one of these folders are compiled from sources that the runner's config doesn't name. */
export const buildOutput = /^(\.\/)?\.?(dist|build|out|lib|tmp|compiled)[\w-]*(\/|$)/;
