import { expect, it } from 'vitest';
import { locateTest } from '../../src/runners/cargo-test.js';

const sources = {
  'src/lib.rs': 'mod store;\n#[path = "old/x.rs"]\nmod moved;\nmod tests { fn table() {} }',
  'src/store.rs': 'mod inner { mod deep; }',
  'src/store/inner/deep/mod.rs': '',
  'src/old/x.rs': '',
};

it.each([
  ['top', 'src/lib.rs', '', 'top'],
  ['tests::table::case_1', 'src/lib.rs', 'tests', 'table'],
  ['store::inner::deep::a', 'src/store/inner/deep/mod.rs', '', 'a'],
  ['moved::generated::a', 'src/old/x.rs', 'generated', 'a'],
])('locates %s', async (fullName, file, suite, name) => {
  expect(await locateTest(fullName, 'src/lib.rs', async (path) => sources[path])).toEqual({ file, suite, name });
});
