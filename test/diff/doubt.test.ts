import { expect, it } from 'vitest';
import { reviewEdit } from '../support/trees.js';

const test = (name, ...lines) => `def test_${name}:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const file = (...tests) => ({ 'test_mill.py': `import pytest\n\n${tests.join('\n')}` });
const [grind, weight, grade] = ['sack = grind("rye")', 'assert sack.kilos == 25', 'assert sack.grade == "coarse"'];
const before = file(test('rye()', grind, weight, grade));
const rules = async (base, head) => (await reviewEdit(base, head)).findings.map(({ rule }) => rule);

it.each([
  ['alone', [test('rye()', grind, weight)]],
  ['as an expected value is flipped', [test('rye()', grind, 'assert sack.kilos == 0')]],
  ['beside an unrelated new test', [test('rye()', grind, weight), test('wheel()', 'assert wheel().turns == 9')]],
  [
    'by a comment, among other changes',
    [test('rye()', 'sack = mill.run(RYE)', 'assert sack.kilos == 5', `# ${grade}`)],
  ],
])('a check that is dropped %s is a warning', async (_, after) => {
  expect(await rules(before, file(...after))).toEqual(['test-weakened']);
});

it.each([
  ['the test is rewritten', [test('rye()', 'sack = mill.run(RYE, sieve=COARSE)', 'assert sack.kilos == 5')]],
  ['the test is renamed', [test('rye_weight()', grind, weight)]],
  [
    'a new test takes up its words',
    [test('rye()', grind, weight), test('sieve()', 'with pytest.raises(Gone):', '    sieve().grade')],
  ],
])('a check that is dropped as %s is a notice', async (_, after) => {
  const { changes, findings, conclusion } = await reviewEdit(before, file(...after));
  expect(changes[0].kinds).toContain('weakened');
  expect(findings.map(({ rule, summary }) => [rule, summary])).toEqual([
    ['test-reworked', `Weakened: \`${grade}\` is gone, unless the other changes make up for it`],
  ]);
  expect(conclusion).toBe('success');
});

it('a row that a new test expects to turn out otherwise is a notice', async () => {
  const table = (rows) =>
    `@pytest.mark.parametrize("grain", [${rows}])\n${test('ok(grain)', 'assert grind(grain).ok')}`;
  const refuses = test('gravel()', 'stones = load("gravel")', 'with pytest.raises(Jam):', '    hopper.fill(stones)');
  expect(
    await rules(
      file(table('grain("rye", 1), grain("oats", 2), grain("gravel", 7)')),
      file(table('grain("rye", 1), grain("oats", 2)'), refuses),
    ),
  ).toEqual(['test-reworked']);
});

it('a policy that gates on weakening gates on these too', async () => {
  const base = { ...before, '.github/rollcall.yml': 'rules: { test-weakened: failure }' };
  const { findings } = await reviewEdit(base, file(test('rye_weight()', grind, weight)));
  expect(findings).toMatchObject([{ rule: 'test-reworked', level: 'failure' }]);
});
