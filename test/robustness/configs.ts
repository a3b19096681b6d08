const script = "describe('till', () => {\n  it('opens', () => { expect(open()).toBe(true); });\n});\n";
const python = 'def test_opens():\n    assert opens() == 1\n';
const java =
  'package shop;\nimport org.junit.jupiter.api.Test;\nclass TillTest {\n  @Test void opens() { assertEquals(1, open()); }\n}\n';

const scripts = { 'test/till.test.js': script, 'test/old/till.test.js': script };
const modules = { 'tests/test_till.py': python, 'tests/old/test_till.py': python };
const classes = {
  'src/test/java/shop/TillTest.java': java,
  'src/test/java/old/TillTest.java': java.replace('shop', 'old'),
};
const manifest = (runner: string, rest = {}) =>
  JSON.stringify({ devDependencies: { [runner]: '^10.0.0' }, ...rest }, null, 2);
const pytestOptions = 'testpaths = tests\npython_files = test_*.py\naddopts = -q --ignore=tests/old -k "not slow"\n';

/** One project for each way of writing a config that no fixture has. Each leaves out the test in `old`. */
export const configuredProjects: Record<string, Record<string, string>> = {
  'jest.config.json': {
    ...scripts,
    'package.json': manifest('jest'),
    'jest.config.json': '{\n  "roots": ["<rootDir>/test"],\n  "testPathIgnorePatterns": ["/old/"]\n}\n',
  },
  'package.json': {
    ...scripts,
    'package.json': manifest('jest', {
      scripts: { test: 'npm run unit -- --ci', unit: 'cross-env CI=1 jest --rootDir .' },
      workspaces: ['packages/*'],
      jest: { projects: [{ testRegex: '\\.test\\.js$', testPathIgnorePatterns: ['/old/'] }] },
    }),
  },
  'vitest.config.ts': {
    ...scripts,
    'package.json': manifest('vitest'),
    'tsconfig.json': '{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["./*"] } } }\n',
    'shared.config.ts': "export const folders = ['old'];\nexport default { test: { globals: true } };\n",
    'vitest.config.ts': `import { defineConfig, mergeConfig } from 'vitest/config';
import shared, { folders } from './shared.config';
export default mergeConfig(shared, defineConfig({ test: { exclude: [...folders.map((name) => \`**/\${name}/**\`)] } }));
`,
  },
  '.mocharc.yml': {
    ...scripts,
    'package.json': manifest('mocha'),
    '.mocharc.yml': 'recursive: true\nspec: &tests\n  - test/**/*.js\nwatch-files: *tests\nignore:\n  - test/old/**\n',
  },
  '.mocharc.jsonc': {
    ...scripts,
    'package.json': manifest('mocha'),
    '.mocharc.jsonc': '{\n  // All of them.\n  "spec": "test/**/*.js",\n  "ignore": ["test/old/**"]\n}\n',
  },
  'pytest.ini': { ...modules, 'pytest.ini': `[pytest]\n${pytestOptions}`, 'requirements.txt': 'pytest>=8\n' },
  'setup.cfg': { ...modules, 'setup.cfg': `[metadata]\nname = shop\n\n[tool:pytest]\n${pytestOptions}` },
  'tox.ini': { ...modules, 'tox.ini': `[testenv]\ndeps = pytest\ncommands = pytest\n\n[pytest]\n${pytestOptions}` },
  'pom.xml': {
    ...classes,
    'pom.xml': `<?xml version="1.0"?>
<project>
  <parent><artifactId>shop</artifactId><relativePath>parent/pom.xml</relativePath></parent>
  <properties><retired>old</retired></properties>
  <build><plugins><plugin>
    <artifactId>maven-surefire-plugin</artifactId>
    <configuration>
      <includes><include>%regex[.*Test.*]</include></includes>
      <excludes><exclude>\${retired}/**</exclude></excludes>
    </configuration>
  </plugin></plugins></build>
</project>
`,
    'parent/pom.xml': '<project><artifactId>shop</artifactId><properties><a>${b}</a><b>1</b></properties></project>\n',
  },
  'build.gradle': {
    ...classes,
    'build.gradle': `plugins { id 'java' }
dependencies { testImplementation 'org.junit.jupiter:junit-jupiter:5.10.0' }
test {
  useJUnitPlatform()
  exclude 'old/**'
  filter { excludeTestsMatching '*.slow*' }
}
`,
  },
  '.github/rollcall.yml': {
    ...scripts,
    'package.json': manifest('jest', { jest: { testPathIgnorePatterns: ['/old/'] } }),
    '.github/rollcall.yml': 'rules:\n  test-removed: failure\n  test-disabled: off\nignore:\n  - "examples/**"\n',
  },
};
