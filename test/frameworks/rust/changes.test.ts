import { describe, expect, it } from 'vitest';
import { listChanges, reviewEdit } from '../../support/trees.js';

const edit = (files, path, from, to) => listChanges(files, { [path]: files[path].replace(from, to) });
const test = '#[test]\nfn adds() {\n    assert_eq!(add(1, 2), 3);\n}\n';

it.each([
  ['#[test]', '#[test]\n#[ignore]', ['disabled adds']],
  ['#[test]', '#[test]\n#[cfg(windows)]', ['disabled adds']],
  ['#[test]', '#[test]\n#[should_panic]', ['edited adds']],
  ['#[test]', '', ['removed adds']],
  ['adds', 'sums', ['renamed adds -> sums']],
  [', 3);', ', // three\n        3,\n    );', []],
  [/[\s\S]*/, 'mod tests {\n$&}', ['moved adds']],
])('reviews a test with %s changed to %s', async (from, to, expected) => {
  expect(await edit({ 'src/lib.rs': test }, 'src/lib.rs', from, to)).toEqual(expected);
});

describe('a module', () => {
  const files = {
    'Cargo.toml': '[package]\nname = "p"\n',
    'src/lib.rs': 'mod sum;\n',
    'src/sum.rs': '#[cfg(test)]\nmod tests;\n',
    'src/sum/tests.rs': test,
  };

  it.each([
    ['src/sum.rs', '#[cfg(test)]\nmod tests;', '', ['excluded adds']],
    ['src/lib.rs', 'mod sum;', '// mod sum;', ['excluded adds']],
    ['src/lib.rs', 'mod sum;', '/*\nmod sum;\n*/', ['excluded adds']],
    ['src/lib.rs', 'mod sum;', '#![cfg(unix)]\nmod sum;', ['disabled adds']],
    ['src/lib.rs', 'mod sum;', 'pub mod sum;\nfn new() {}', []],
    ['src/lib.rs', 'mod sum;', 'fn broken( {\nmod sum;', []],
    ['Cargo.toml', /$/, '[lib]\ntest = false\n', ['excluded adds']],
  ])('where %s has %s changed to %s', async (path, from, to, expected) => {
    expect(await edit(files, path, from, to)).toEqual(expected);
  });

  it('points at the line of the manifest', async () => {
    const { changes } = await reviewEdit(files, {
      'Cargo.toml': `${files['Cargo.toml']}\n[lib]\ndoctest = false\ntest = false\n`,
    });
    expect(changes[0].after.excludedBy).toEqual({
      file: 'Cargo.toml',
      line: 6,
      reason: 'the library has test = false',
    });
  });
});

describe.each(['src/lib.rs', 'src/macros.rs'])('a macro defined in %s', (home) => {
  const definition =
    'macro_rules! sums {\n    ($($name:ident: $a:expr, $b:expr;)*) => { $(#[test] fn $name() { assert_eq!($a, $b); })* };\n}\n';
  const use = 'sums! {\n    small: 1 + 1, 2;\n    large: 400 * 400, 160000;\n}\n';
  const files =
    home === 'src/lib.rs' ? { [home]: definition + use } : { [home]: definition, 'src/lib.rs': `mod macros;\n${use}` };

  it.each([
    ['src/lib.rs', '    small: 1 + 1, 2;\n', '', ['removed small']],
    ['src/lib.rs', 'small', 'tiny', ['renamed small -> tiny']],
    ['src/lib.rs', '1 + 1', '2 + 0', ['edited small']],
    ['src/lib.rs', '1 + 1', '1+1', []],
    [home, '#[test]', '#[test] #[ignore]', ['disabled small', 'disabled large']],
    [home, '$a, $b)', '$b, $a)', ['edited small', 'edited large']],
  ])('where %s has %s changed to %s', async (path, from, to, expected) => {
    expect(await edit(files, path, from, to)).toEqual(expected);
  });
});
