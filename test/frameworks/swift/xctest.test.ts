import { describe, expect, it } from 'vitest';
import { listChanges, listTests, reviewEdit } from '../../support/trees.js';

const file = (members, header = 'class A: XCTestCase') => `import XCTest\n${header} {\n${members}\n}\n`;
const list = (members, header?) => listTests({ 'ATests.swift': file(members, header) });

it.each([
  ['@MainActor func test() async throws -> Void {}', ['A > test']],
  ['func\u00a0testA()\u00a0{}', ['A > testA']],
  ['func testing() {}', ['A > testing']],
  ['private func testA() {}', []],
  ['static func testA() {}', []],
  ['class func testA() {}', []],
  ['func testA(value: Int = 1) {}', []],
  ['func testA() -> Int { 1 }', []],
  ['func helper() { func testA() {} }', []],
  ['/* func testA() {} */ let s = "func testB() {}"', []],
  ['class Stub: NSObject { func testA() {} }', []],
  ['}\nprivate extension A { func testA() {}', []],
])('%s', async (members, expected) => expect(await list(members)).toEqual(expected));

it.each([
  ['throw XCTSkip("x")', ' [skipped]'],
  ['try XCTSkipIf(true, "x")', ' [skipped]'],
  ['try XCTSkipUnless(true)', ''],
  ['try XCTSkipUnless(isMac)', ' [conditional]'],
  ['guard #available(iOS 15, *) else { throw XCTSkip() }', ' [conditional]'],
  ['if a { return }\nthrow XCTSkip()', ' [conditional]'],
  ['#if os(Linux)\nthrow XCTSkip()\n#endif', ' [conditional]'],
  ['let skip = { throw XCTSkip() }', ''],
  ['let error = XCTSkip()', ''],
  ['XCTExpectFailure("x")\nXCTFail()', ' [xfail]'],
  ['XCTAssert(a)\nXCTExpectFailure("x") { XCTFail() }', ''],
])('a body with %s', async (body, expected) => {
  expect(await list(`func testA() throws {\n${body}\n}`)).toEqual([`A > testA${expected}`]);
});

describe('across files', () => {
  const files = {
    'Tests/App/Base.swift': file('func testBase() { XCTAssert(a) }', 'typealias Root = XCTestCase\nclass Base: Root'),
    'Tests/App/Cart.swift': 'final class Cart: Base, Sendable {}',
    'Tests/App/More.swift': 'extension Cart { func testMore() { XCTAssert(b) } }',
    'Tests/Other/Cart.swift': 'final class Cart: NSObject { func testNot() {} }',
  };

  it('follows bases and extensions to the nearest type of the name', async () => {
    expect(await listTests(files)).toEqual(['Base > testBase', 'Cart > testBase', 'Cart > testMore']);
  });

  it("shows a skip in the base's set-up in every subclass and extension", async () => {
    const edited = files['Tests/App/Base.swift'].replace(
      'func',
      'override func setUpWithError() throws { throw XCTSkip() }\nfunc',
    );
    expect(await listChanges(files, { 'Tests/App/Base.swift': edited })).toEqual([
      'disabled testBase',
      'disabled testBase',
      'disabled testMore',
    ]);
  });

  it('lists the tests of a generic base only under its subclasses', async () => {
    expect(await list('func testA() {}', 'class B: A<Int> {}\nclass A<T>: XCTestCase')).toEqual(['B > testA']);
  });

  it('ends on a cycle', async () => expect(await list('func testA() {}', 'class B: A {}\nclass A: B')).toEqual([]));

  it("follows a test target's exclude", async () => {
    const manifest = (more) => `let package = Package(name: "P", targets: [\n.testTarget(name: "App"${more})\n])`;
    const { changes } = await reviewEdit(
      { ...files, 'Package.swift': manifest('') },
      { 'Package.swift': manifest(',\nexclude: ["More.swift"]') },
    );
    expect(changes).toMatchObject([{ kinds: ['excluded'], after: { name: 'testMore', excludedBy: { line: 3 } } }]);
  });
});

describe('changes', () => {
  const source = file(`    func testA() {
        XCTAssertEqual(add(1, 2), 3)
    }

    func testB() {
        XCTAssertNil(find("b"))
    }`);

  it.each([
    ['add(1, 2), 3)', 'add(1,2), /* sum */\n 3) // done', []],
    ['testA', 'testSum', ['renamed testA -> testSum']],
    ['testA', 'x_testA', ['removed testA']],
    ['3)', '4)', ['edited testA']],
  ])('%s to %s', async (from, to, expected) => {
    expect(await listChanges({ 'A.swift': source }, { 'A.swift': source.replace(from, to) })).toEqual(expected);
  });

  it.each(['3', '"3)', '3); if a {'])('loses no test to %s', async (broken) => {
    expect(await listTests({ 'A.swift': source.replace('3)', broken) })).toEqual(['A > testA', 'A > testB']);
  });
});
