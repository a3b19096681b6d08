import { describe, expect, it } from 'vitest';
import { jupiter, source } from '../../support/jvm.js';
import { listChanges, reviewEdit, scanFiles } from '../../support/trees.js';

const classes = (root?) =>
  Object.assign(
    {},
    ...['CartTest', 'PayTest', 'CartIT', 'Checks'].map((name) =>
      source(`${name}.java`, `${jupiter}\nclass ${name} { @Test void runs() {} }`, root),
    ),
  );
const pom = (inner = '') => `<project>\n<artifactId>shop</artifactId>\n${inner}\n</project>`;
const plugin = (name, inner) => `<plugin><artifactId>maven-${name}-plugin</artifactId>${inner}</plugin>`;
const surefire = (settings, more = '') =>
  `<build><plugins>${plugin('surefire', `<configuration>\n${settings}\n</configuration>`)}${more}</plugins></build>`;
const excluding = (pattern) => `<excludes><exclude>${pattern}</exclude></excludes>`;

async function running(files, root?) {
  const inventory = await scanFiles({ ...classes(root), ...files });
  return inventory.files
    .flatMap(({ tests }) => tests.filter(({ status }) => status === 'active').map(({ suite }) => suite[0]))
    .join(' ');
}

describe('Surefire and Failsafe', () => {
  it.each([
    ['', 'CartTest PayTest'],
    ['<parent><artifactId>elsewhere</artifactId></parent>', 'CartIT CartTest Checks PayTest'],
    [surefire(excluding('**/Pay*.java')), 'CartTest'],
    [surefire(excluding('PayTest')), 'CartTest'],
    [surefire(excluding('shop.PayTest, Other')), 'CartTest'],
    [surefire(excluding('**/shop/**')), ''],
    [surefire(excluding('%regex[.*Pay.*]')), 'CartTest'],
    [surefire(`<!-- ${excluding('PayTest')} -->`), 'CartTest PayTest'],
    [surefire(excluding('$' + '{slow}')), 'CartTest PayTest'],
    [`<properties><slow>PayTest</slow></properties>${surefire(excluding('$' + '{slow}'))}`, 'CartTest'],
    [surefire('<includes><include>C*</include><include>!*IT</include></includes>'), 'CartTest Checks'],
    [surefire('<includes><include>**/AllTests.java</include></includes>'), 'CartIT CartTest Checks PayTest'],
    [surefire('<skipTests>true</skipTests>'), ''],
    [surefire('', plugin('failsafe', '')), 'CartIT CartTest PayTest'],
    [`<profiles><profile>${surefire(excluding('PayTest'))}</profile></profiles>`, 'CartTest PayTest'],
  ])('reads %s', async (inner, expected) => {
    expect(await running({ 'pom.xml': pom(inner) })).toBe(expected);
  });

  it("points at the parent's line when it drops a module's test", async () => {
    const module = '<project><parent><artifactId>shop</artifactId></parent></project>';
    const base = { 'pom.xml': pom(), 'web/pom.xml': module, ...classes('web/src/test') };
    const { changes } = await reviewEdit(base, { 'pom.xml': pom(surefire(excluding('**/PayTest.java'))) });
    expect(changes).toMatchObject([
      { kinds: ['excluded'], after: { suite: ['PayTest'], excludedBy: { file: 'pom.xml', line: 4 } } },
    ]);
  });

  it('sees a class renamed out of the default patterns', async () => {
    const [before, after] = ['PayTest', 'PayChecks'].map((name) =>
      source(`${name}.java`, `${jupiter}\nclass ${name} { @Test void pays() { pay(); } }`),
    );
    const edits = { [Object.keys(before)[0]]: null, ...after };
    expect(await listChanges({ 'pom.xml': pom(), ...before }, edits)).toEqual(['moved+excluded pays']);
  });

  it('reports a broken pom, and excludes nothing', async () => {
    const files = { 'pom.xml': '<project><build>' };
    expect((await scanFiles({ ...classes(), ...files })).problems).toMatchObject([{ file: 'pom.xml' }]);
    expect(await running(files)).toBe('CartIT CartTest Checks PayTest');
  });

  it('ends a cycle of parents', async () => {
    const parent = '<parent><artifactId>shop</artifactId><relativePath>pom.xml</relativePath></parent>';
    expect(await running({ 'pom.xml': pom(parent) })).toBe('CartIT CartTest Checks PayTest');
  });
});

describe('Gradle', () => {
  const all = 'CartIT CartTest Checks PayTest';

  it.each([
    ['test { useJUnitPlatform() }', all],
    ["test {\n  exclude '**/Cart*', '**/Checks.class'\n}", 'PayTest'],
    ['tasks.test {\n  filter {\n    excludeTestsMatching("*.PayTest.runs")\n  }\n}', 'CartIT CartTest Checks'],
    ['tasks.withType<Test> { filter.includeTestsMatching("Cart*") }', 'CartIT CartTest'],
    ["test {\n  if (ci) {\n    exclude '**/Cart*'\n  }\n}", all],
    ["test {\n  if (ci)\n    exclude '**/Cart*'\n}", all],
    ["test {\n  include '**/Cart*'\n  include more\n}", all],
    ["test {\n  // exclude '**/Cart*'\n}\njar { exclude '**/Pay*' }", all],
    ["test { exclude '**/*IT*' }\ntask slow(type: Test) { include '**/*IT*' }", all],
  ])('reads %s', async (script, expected) => {
    expect(await running({ 'build.gradle': script })).toBe(expected);
  });
});
