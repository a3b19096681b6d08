import { describe, expect, it } from 'vitest';
import { listTests, scanFiles } from '../../support/trees.js';

const list = (code) => listTests({ 'src/lib.rs': code });
const test = '#[test]\nfn a() {}\n';

describe('attributes', () => {
  it.each([
    ['#[tokio::test(flavor = "multi_thread")] async fn a() {}', ['a']],
    ['use tokio::test as concurrently;\n#[concurrently] async fn a() {}', ['a']],
    ['#[cfg(test)] fn test_a() {}\n#[bench] fn b() {}\n#[fixture] fn c() {}', []],
    ['fn outer() { #[test] fn a() {} }\n/* /* */ #[test] fn b() {} */', []],
    ['#[test] #[cfg_attr(miri, ignore)] fn a() {}', ['a [conditional]']],
    ['#[cfg_attr(not(wasm), test)] fn a() {}', ['a [conditional]']],
    ['#[cfg_attr(not(wasm), test)] #[cfg_attr(wasm, wasm_bindgen_test)] fn a() {}', ['a']],
    ['#[cfg(all(test, feature = "x"))] mod m { #[test] fn a() {} }', ['m > a [conditional]']],
    ['#[cfg(any(test, feature = "x"))] mod m { #[test] fn a() {} }', ['m > a']],
    ['mod m { #![cfg(any())] #[test] fn a() {} }', ['m > a [excluded]']],
    ['#![cfg(unix)]\n#[test] fn a() {}', ['a [conditional]']],
  ])('reads %s', async (code, expected) => {
    expect(await list(code)).toEqual(expected);
  });

  it.each(['if x {', 'f(1,', 'let s = "open;'])('loses at most one test to %s', async (fault) => {
    const code = `mod m {\n    #[test]\n    fn a() {\n        ${fault}\n    }\n\n    #[test]\n    fn b() {\n        f();\n    }\n}\n`;
    expect(await list(code)).toContain('m > b');
  });
});

describe('cases', () => {
  it.each([
    ['#[rstest] fn a(fixture: u8) {}', 'a'],
    ['#[rstest] #[case(1)] #[case::two(2)] fn a(#[case] n: u8, #[values(f::<A, B>(), 2, 3,)] m: u8) {}', 'a x6'],
    ['#[rstest(n, case(1), case::two(2), m => [1, 2])] fn a(n: u8, m: u8) {}', 'a x4'],
    ['#[rstest] fn a(#[files("*.txt")] path: PathBuf) {}', 'a x?'],
    ['#[rstest] #[ignore] #[case(1)] #[case(2)] fn a(#[case] n: u8) {}', 'a [conditional] x2'],
    ['#[rstest] #[case(1)] #[case(2)] #[ignore] fn a(#[case] n: u8) {}', 'a [skipped] x2'],
    ['#[template] #[rstest] #[case(1)] #[case(2)] fn t(#[case] n: u8) {}\n#[apply(t)] fn a(n: u8) {}', 'a x2'],
    ['#[test_case(1)] #[test_case(2)] #[tokio::test] async fn a(n: u8) {}', 'a x2'],
    ['#[test_case(1 => ignore 2)] fn a(n: u8) {}', 'a [skipped]'],
    ['#[test_matrix([1, 2], 0..3, "x")] fn a(n: u8, m: u8, s: &str) {}', 'a x6'],
  ])('reads %s', async (code, expected) => {
    expect(await list(code)).toEqual([expected]);
  });
});

describe('macros', () => {
  it.each([
    [
      'proptest! { #![proptest_config(c())] #[test] fn a(n in 0..9) {} #[test] #[ignore] fn b() {} }',
      ['a', 'b [skipped]'],
    ],
    ['quickcheck! { fn a(n: u8) -> bool { true } }', ['a']],
    [
      'cfg_if! { if #[cfg(unix)] { #[test] fn a() {} } else { #[test] fn b() {} } }',
      ['a [conditional]', 'b [conditional]'],
    ],
    ['macro_rules! m { (off $n:ident) => {}; ($n:ident) => { #[test] fn $n() {} } }\nm!(off a);\nm!(b);', ['b']],
    ['macro_rules! m { ($($i:item)*) => { $(#[cfg(unix)] $i)* } }\nm! { #[test] fn a() {} }', ['a [conditional]']],
    ['macro_rules! m { ($f:expr, $n:ident) => { #[test] fn $n() {} } }\nm!(|x, y| x < y, a);', ['a']],
    ['macro_rules! m { () => { m!(); } }\nm!();\n#[test] fn a() {}', ['a']],
  ])('reads %s', async (code, expected) => {
    expect(await list(code)).toEqual(expected);
  });

  it('gives up on a macro that doubles for ever, and says so', async () => {
    const { problems } = await scanFiles({
      'src/lib.rs': 'macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*); } }\nm!(a);',
    });
    expect(problems).toEqual([{ file: 'src/lib.rs', reason: 'its macros expand to too much code' }]);
  });
});

describe('crates', () => {
  const manifest = (more) => `[package]\nname = "p"\n${more}\n`;

  it.each([
    ['no crate at all', { 'src/x.rs': test }, 'a'],
    ['no mod line', { 'src/lib.rs': '', 'src/x.rs': test }, 'a [excluded]'],
    ['an inline parent', { 'src/main.rs': 'mod y { mod x; }', 'src/y/x.rs': test }, 'a'],
    ['a module named like a fixture folder', { 'src/lib.rs': 'mod dist;', 'src/dist/mod.rs': test }, 'a'],
    [
      'a cfg above',
      { 'src/lib.rs': '#[cfg(unix)] mod y;', 'src/y.rs': 'mod x;', 'src/y/x.rs': test },
      'a [conditional]',
    ],
    ['an unknown macro', { 'src/lib.rs': 'modules!(x);', 'src/x.rs': test }, 'a'],
    ['automod', { 'src/lib.rs': 'automod::dir!("src");', 'src/x.rs': test }, 'a'],
    ['include!', { 'src/lib.rs': 'include!("x.rs");', 'src/x.rs': test }, 'a'],
    ['a cycle', { 'src/lib.rs': '#[path = "lib.rs"] mod again;\nmod x;', 'src/x.rs': test }, 'a'],
    ['autotests', { 'Cargo.toml': manifest('autotests = false'), 'tests/x.rs': test }, 'a [excluded]'],
    ['a library without tests', { 'Cargo.toml': manifest('[lib]\ntest = false'), 'src/lib.rs': test }, 'a [excluded]'],
    [
      'required features',
      { 'Cargo.toml': manifest('[[test]]\nname = "x"\nrequired-features = ["f"]'), 'tests/x.rs': test },
      'a [conditional]',
    ],
  ])('reads a file with %s', async (_, files, expected) => {
    expect(await listTests(files)).toEqual([expected]);
  });

  it('excludes nothing under a manifest that does not parse', async () => {
    const { files, problems } = await scanFiles({ 'Cargo.toml': '[package', 'src/lib.rs': '', 'src/x.rs': test });
    expect([files[0].tests[0].status, problems[0].file]).toEqual(['active', 'Cargo.toml']);
  });
});
