import { describe, expect, it } from 'vitest';
import { listChanges, reviewEdit } from '../../support/trees.js';

const opens = 'TEST_F(Door, Opens) { door.push(); EXPECT_EQ(door.state(), "open"); }\n';
const instantiation = 'INSTANTIATE_TEST_SUITE_P(All, Width, testing::ValuesIn(kWidths));\n';
const source = `#include "door_test.h"
${opens}
TEST(Lock, Jams) {
  EXPECT_THROW({ Lock lock; lock.force(); }, Jammed);
}
const int kWidths[] = {60, 80};
class Width : public testing::TestWithParam<int> {};
TEST_P(Width, Fits) { EXPECT_LT(GetParam(), 100); }
${instantiation}`;
const base = {
  'a_test.cc': source,
  'door_test.h': '#include "base_test.h"\nclass Door : public Base {};',
  'base_test.h': '#include <gtest/gtest.h>\nclass Base : public testing::Test { void SetUp() override { } };',
};

describe('a change to a googletest file', () => {
  it.each([
    ['door.push(); ', '\n  door . push( ); // hard\n  /* then */', []],
    ['Lock lock; ', 'Lock lock; // new\n', []],
    ['Opens', 'Swings', ['renamed Opens -> Swings']],
    ['(Door', '(Gate', ['moved Opens']],
    ['"open"', '"ajar"', ['edited Opens']],
    ['60, 80', '60, 80, 90', ['edited Fits']],
    ['Opens', 'DISABLED_Opens', ['disabled Opens -> DISABLED_Opens']],
    ['(Lock', '(DISABLED_Lock', ['disabled Jams']],
    ['(All', '(DISABLED_All', ['disabled Fits']],
    ['door.push', 'GTEST_SKIP() << "stuck"; door.push', ['disabled Opens']],
    ['door.push', 'if (wet) GTEST_SKIP(); door.push', ['disabled Opens']],
    ['door.push', 'if (wet) { GTEST_SKIP(); } door.push', ['disabled Opens']],
    [opens, `#ifndef _WIN32\n${opens}#endif\n`, ['disabled Opens']],
    [opens, `#if 0\n${opens}#endif\n`, ['excluded Opens']],
    [opens, `// ${opens}`, ['removed Opens']],
    [instantiation, '', ['edited+excluded Fits']],
  ])('%j to %j', async (from, to, changes) => {
    expect(await listChanges(base, { 'a_test.cc': source.replace(from, to) })).toEqual(changes);
  });

  it.each([
    ['Opens)', 'Opens'],
    ['Opens) {', 'Opens)'],
    ['TEST_F', '/* TEST_F'],
  ])('removes nothing by the syntax error %j to %j', async (from, to) => {
    const { changes, problems } = await reviewEdit(base, { 'a_test.cc': source.replace(from, to) });
    expect(changes).toEqual([]);
    expect(problems).toContainEqual({ file: 'a_test.cc', reason: 'a syntax error hides the test "Opens"' });
  });

  it('sees a removal beside a macro that the grammar rejects', async () => {
    const odd = 'DECLARE_STATES(class, 1 Opens, if);\n';
    const head = source.replace(opens, odd);
    expect(await listChanges({ ...base, 'a_test.cc': source + odd }, { 'a_test.cc': head })).toEqual(['removed Opens']);
  });

  it('points at the #if that excludes a test', async () => {
    const { changes } = await reviewEdit(base, {
      'a_test.cc': source.replace(opens, `#if 0 // soon\n${opens}#endif\n`),
    });
    expect(changes[0].after.excludedBy).toEqual({ file: 'a_test.cc', line: 2, reason: '#if 0 leaves it out' });
  });

  it('reaches a test from a base fixture two headers away', async () => {
    const skipping = base['base_test.h'].replace('{ }', '{ GTEST_SKIP(); }');
    expect(await listChanges(base, { 'base_test.h': skipping })).toEqual(['disabled Opens']);
  });

  it('reaches a test from its wrapper', async () => {
    const wrapper = '#include <gtest/gtest.h>\n#define SLOW(name) TEST(Slow, name)';
    const files = { 'slow_test.h': wrapper, 'b.cc': '#include "slow_test.h"\nSLOW(Sorts) { sort(); }' };
    expect(await listChanges(files, { 'slow_test.h': wrapper.replace(', name', ', DISABLED_##name') })).toEqual([
      'disabled Sorts -> DISABLED_Sorts',
    ]);
  });
});
