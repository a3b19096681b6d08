import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { makeOutline } from '../../src/inventory/outliner.js';
import { createRegistry } from '../../src/inventory/registry.js';
import { Snapshot } from '../../src/inventory/snapshot.js';
import { memoryTree } from '../../src/source/memory.js';
import { withParser } from '../../src/syntax/parser.js';
import { outOfReach, parseSkipping } from '../../src/syntax/skipping.js';

const snapshot = new Snapshot(memoryTree({}), createRegistry());

/** Checks that skipping changes nothing in the outline, and gives the bodies that were skipped. */
async function skippedIn(path, text) {
  const language = snapshot.languageOf(path);
  const words = snapshot.frameworksOf(language).flatMap(({ tests }) => tests.words ?? []);
  const whole = await makeOutline({ language: { ...language, skipping: undefined }, path, text }, words);
  expect((await makeOutline({ language, path, text }, words)).outline, path).toEqual(whole.outline);
  const bodies = language.skipping.find(text, words);
  const tree = await withParser(language.grammar(path), (parse) =>
    parseSkipping(parse, text, bodies, language.skipping.brackets),
  );
  tree?.delete();
  return tree ? bodies.map(({ span }) => text.slice(...span)) : [];
}

it.each([
  "{\n  run('}', /[}'`]/, `}${{ a: `\n}` }.a}`); // }\n}",
  "{ expect(a / b).toBe(c / '}'); }",
  "{\n  const code = `import { x } from 'vitest'`;\n}",
])('skips the callback %j', async (body) => {
  expect(await skippedIn('a.ts', `it('é😀', async () => ${body});\nit('b', () => {});`)).toEqual([body, '{}']);
});

it.each([
  ['a.js', "it('a', function () {\n  this.skip();\n});"],
  ['a.jsx', "it('a', () => {\n  render(<p>it's {a('}')}</p>);\n});\nit.todo('b');"],
  ['a.js', "const sample = `\nit('a', () => {\n  run();\n})`;"],
  ['A.java', 'class A { @Test void a() { assumeTrue(ready); } Object rows() { return List.of(1); } }'],
  ['A.cs', 'class A { [Test] public void A() { Assert.Ignore(); } object Rows() { return new[] { 1 }; } }'],
  ['A.cs', 'class A {\n[Fact] public void A() { F($"{G("{")}"); }\n[Fact]\npublic void B() { F($"{G("}")}"); }\n}'],
  ['A.swift', 'class A {\nfunc testA() throws { throw XCTSkip() }\nfunc rows() -> [Int] { [1] }\n}'],
  ['A.swift', 'class A {\nfunc testA() { f("\\(g("{"))") }\nfunc testB() { f("\\(g("}"))") }\n}'],
  ['a.py', 'from pytest import skip as stop\ndef test_a():\n    stop()\n'],
  ['a.py', 'def test_a():\n    rows = [\n1,\n    ]\n    run(rows)\n'],
])('skips nothing in %s: %j', async (path, text) => {
  expect(await skippedIn(path, text)).toEqual([]);
});

it('parses a skipped body after all if it calls a helper that skips', async () => {
  const text = "function needDb() { this.skip(); }\nit('a', function () {\n  needDb.call(this);\n});";
  expect(await skippedIn('a.js', text)).toHaveLength(1);
});

it('skips Java and Python bodies with look-alike endings', async () => {
  const method = '{ run("}", \'}\', """\n}\n"""); /* } */ new A() { void inner() {} }; }';
  expect(await skippedIn('A.java', `class A {\n  @Test void a() throws E ${method}\n  @Test void b() {}\n}`)).toEqual([
    method,
    '{}',
  ]);
  const block = 'text = """\ndef test_no():\n"""\n# left\n        run(text)';
  const module = `class TestA:\n    def test_a(\n        self,\n    ):\n        """Docs."""\n        ${block}\n\n    def test_b(self): pass\n`;
  expect(await skippedIn('a.py', module)).toEqual([block]);
});

it('skips C# and Swift bodies with look-alike endings', async () => {
  const method = '{ Run("}", \'}\', @"\\""}", """\n}\n"""); /* } */ }';
  expect(await skippedIn('A.cs', `class A {\n  [Fact] public async Task A() ${method}\n}`)).toEqual([method]);
  const body = '{ run("}", #""}"#, """\n}\n""") { $0 } // }\n}';
  expect(await skippedIn('A.swift', `class A {\n  func testA() async throws ${body}\n}`)).toEqual([body]);
});

it('skips, for a diff, only the bodies that the needed code cannot reach', () => {
  const text = 'def test_a():\n  check()\ndef check():\n  one()\ndef test_b():\n  two()\n';
  const bodies = snapshot.languageOf('a.py').skipping.find(text, []);
  expect(outOfReach(bodies, [[0, 23]], text).map(({ name }) => name)).toEqual(['test_b']);
});

it("gives every fixture's outline unchanged", async () => {
  const paths = readdirSync('test/fixtures', { recursive: true }).filter((path) => snapshot.languageOf(path)?.skipping);
  let skipped = 0;
  for (const path of paths)
    skipped += (await skippedIn(path, readFileSync(join('test/fixtures', path), 'utf8'))).length;
  expect(skipped).toBeGreaterThan(50);
});
