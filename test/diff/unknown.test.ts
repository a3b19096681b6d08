import { describe, expect, it } from 'vitest';
import { reviewEdit } from '../support/trees.js';

describe('an untouched test that a damaged file hides', () => {
  const helper = 'RSpec.configure do |config|\n  config.alias_example_to :proves\nend\n';
  const spec = "RSpec.describe Kite do\n  proves('flies') { expect(kite).to be_up }\nend\n";
  const rspec = { 'spec/spec_helper.rb': helper, 'spec/kite_spec.rb': spec };
  const pytest = {
    'pytest.ini': '[pytest]\npython_functions = prove_*\n',
    'test_kite.py': 'def prove_up():\n  assert up()\n',
  };
  const playwright = {
    'base.ts': "import { test } from '@playwright/test';\nexport const flight = test.extend({});\n",
    'kite.spec.ts': "import { flight } from './base';\nflight('flies', async () => { expect(up()).toBe(true); });\n",
  };

  it.each([
    ['spec/spec_helper.rb', helper.replace('end', ''), rspec],
    ['pytest.ini', '[pytest\npython_functions = prove_*\n\0\0\0\x01\x02'.repeat(50), pytest],
    ['base.ts', playwright['base.ts'].replace('{})', '{'), playwright],
  ])('is a problem in %s, not a removal', async (path, damaged, files) => {
    const { changes, problems } = await reviewEdit(files, { [path]: damaged });
    expect(changes).toEqual([]);
    expect(problems.map(({ file }) => file)).toEqual([path]);
  });

  it('is no cover for deleting a test', async () => {
    const edits = { 'spec/spec_helper.rb': helper.replace('end', ''), 'spec/kite_spec.rb': null };
    expect((await reviewEdit(rspec, edits)).changes.map(({ kinds }) => kinds)).toEqual([['removed']]);
  });
});

describe('a test that is given to another function', () => {
  const body = "('flies', () => {\n  expect(kite.height).toBe(30);\n});";
  const file = (test) => ({
    'kite.test.js': `import { expect, it } from 'vitest';\nit('lands', () => {});\n${test}\n`,
  });

  it.each([body, body.replace(', ', ', gale, ').replace('30', '45')])(
    'is a problem if that may run %j',
    async (call) => {
      const { changes, problems } = await reviewEdit(file(`it${body}`), file(`inWind${call}`));
      expect(changes).toEqual([]);
      expect(problems).toEqual([
        { file: 'kite.test.js', reason: 'tests are now given to "inWind", which isn\'t known to run them' },
      ]);
    },
  );

  it.each(['it.skip', 'it.each([1, 2])'])('is removed if that is the function of its %s', async (call) => {
    const head = { 'kite.test.js': `const it = 1;\nit.only${body}\n` };
    const { changes, problems } = await reviewEdit(file(`${call}${body}`), head);
    expect([changes.map(({ kinds }) => kinds), problems]).toEqual([[['removed'], ['removed']], []]);
  });

  it.each([`skipForNow${body}`, `/*\ninWind${body}\n*/`, "inWind('flies', () => {});"])(
    'is removed in %j',
    async (test) => {
      const { changes, problems } = await reviewEdit(file(`it${body}`), file(test));
      expect([changes.map(({ kinds }) => kinds), problems]).toEqual([[['removed']], []]);
    },
  );
});
