import { ruby } from '../../languages/ruby/index.js';
import { defineFramework, priorities } from '../framework.js';
import { matchContent, matchDependency, matchFileName, matchImport } from '../matchers.js';
import { gemfile, matchHelper } from './detection.js';
import { minitestReader } from './minitest-reader.js';

export const minitest = defineFramework({
  name: 'minitest',
  languages: [ruby],
  priority: priorities.generic,
  matchers: [
    matchImport('minitest', 'maxitest', 'Minitest', 'MiniTest', /^Acti(ve|on)\w+::\w*Test(Case)?$/),
    matchHelper(/^[ \t]*require[ (]+["'](m[ia]..test|rails\/test_help)/m, 'Minitest'),
    matchDependency(gemfile, /^(minitest|minitest-rails|maxitest)$/),
    matchContent(/\b(assert|refute)(_\w+)?\b|\.(must|wont)_\w|\bdef test_/, 'has Minitest assertions'),
    matchFileName('**/*_test.rb', '**/test_*.rb', '**/{test,tests}/**'),
  ],
  tests: minitestReader({
    bases: /^(Mini[tT]est|Acti(ve|on)[A-Z]\w+|Rails)::(\w+::)*(\w*Test|\w*TestCase|Spec)$/,
    likelyBases: /(Test|TestCase|Spec)$/,
    prefix: 'test_',
    groups: ['describe', 'context'],
    examples: ['it', 'specify', 'should'],
    skippedExamples: ['xit'],
    macros: ['test'],
    hooks: ['setup', 'before', 'before_setup'],
    otherBodies: ['teardown', 'after', 'let', 'subject'],
    stops: { skip: 'skipped' },
  }),
  support: {
    unknowable: 'Which files the Rakefile loads, loops over computed values, and tests made by eval or by macros.',
  },
});
