import { describe, expect, it } from 'vitest';
import { listChanges, listTests, reviewEdit, scanFiles } from '../../support/trees.js';

const path = 'spec/oven_spec.rb';
const spec = (body) => ({ [path]: `RSpec.describe Oven do\n${body}\nend\n` });
const list = async (body) => (await listTests(spec(body))).map((test) => test.replace('Oven > ', ''));
const changes = (before, after) => listChanges(spec(before), spec(after));
const heats = "  it 'heats' do\n    expect(oven.heat).to eq(200)\n  end";

describe('examples', () => {
  it.each([
    [`it "says \\"hi\\"\\u0021" do end`, 'says "hi"!'],
    ["it 'it\\'s ' \\\n 'hot' do end", "it's hot"],
    ["it('a' + 'b') { x }", 'ab'],
    ['it "heats #{food}" do end', 'heats #{food}'],
    ['it { is_expected.to   be_hot }', 'is_expected.to be_hot'],
    ['its(:heat) { should eq 1 }', 'heat should eq 1'],
    ["it 'a', &check", 'a'],
    ["describe(Door, '#open') { it('a') { x } }", 'Door#open > a'],
    ["describe(Door, 'when hot') { it('a') { x } }", 'Door when hot > a'],
    ["with_power { it('a') { x } }", 'a x?'],
  ])('reads %s', async (code, expected) => expect(await list(code)).toEqual([expected]));

  it.each([
    "# it('a') { x }",
    "=begin\nit('a') { x }\n=end",
    "let(:code) { <<~RUBY }\n  it('a') { x }\nRUBY",
    "before { it('a') { x } }",
    "menu.it('a') { x }",
    "def sample\n  it('a') { x }\nend",
    "shared_examples('unused') { it('a') { x } }",
  ])('finds none in %s', async (code) => expect(await list(code)).toEqual([]));
});

describe('status', () => {
  it.each([
    ["xit('a') { x }", 'skipped'],
    ["skip('a') { x }", 'skipped'],
    ["it('a', :skip) { x }", 'skipped'],
    ["it('a', :skip => 'why') { x }", 'skipped'],
    ["it('a', skip: ENV['CI']) { x }", 'conditional'],
    ["it('a', if: gas?) { x }", 'conditional'],
    ["it('a', pending: true) { x }", 'xfail'],
    ["pending('a') { x }", 'xfail'],
    ["it 'a'", 'todo'],
    ["fit('a') { x }", 'focused'],
    ["it('a', :focus) { x }", 'focused'],
    ["it('a') { skip }", 'skipped'],
    ["it('a') { skip 'why' if true }", 'skipped'],
    ["it('a') { skip 'why' unless gas? }", 'conditional'],
    ["it('a') { gas? or skip }", 'conditional'],
    ["it 'a' do\n x\n rescue Errno::ENOENT\n skip\n end", 'conditional'],
    ["it('a') { x }\n before(:each) { skip if cold? }", 'conditional'],
    ["if gas?\n it('a') { x }\n end", 'conditional'],
    ["if false\n it('a') { x }\n end", 'skipped'],
  ])('%s is %s', async (code, status) => expect(await list(code)).toEqual([`a [${status}]`]));

  it.each([
    "it('a', skip: false) { x }",
    "it('a') { skip if false }",
    "it('a') { reader.skip(2) }",
    "it('a') { expect(pending).to be_empty }",
    "it('a') { skip = 2; run(skip: skip) }",
    "it('a') { expect { pending }.to change(x) }",
    "it('a') { puts 'skip' }",
    "before(:each, :gas) { skip }\n it('a') { x }",
  ])('%s is active', async (code) => expect(await list(code)).toEqual(['a']));
});

describe('cases', () => {
  it.each([
    ['[1, *%w[a b]].each_with_index', 'x3'],
    ['(1...4).map', 'x3'],
    ['2.upto(3)', 'x2'],
    ['list = [1, 2]\nlist.each', 'x2'],
    ['list = [1, 2]\nlist << 3\nlist.each', 'x?'],
    ['list = list\nlist.each', 'x?'],
    ['[1, 2, 3].select(&:odd?).each', 'x?'],
    ['[1, 2, 3].each_slice(2)', 'x?'],
    ['Oven::MODES.each', 'x?'],
  ])('%s gives %s', async (loop, cases) =>
    expect(await list(`${loop} do |n|\n it('a') { n }\n end`)).toEqual([`a ${cases}`]),
  );

  it('is unknown where a loop passes over some elements', async () => {
    expect(await list("[1, 2].each do |n|\n next if n.odd?\n it('a') { n }\n end")).toEqual(['a x?']);
  });
});

describe('shared examples', () => {
  const support = {
    'spec/support/hot.rb': "shared_examples 'hot' do\n  it('glows') { expect(subject).to glow }\nend\n",
  };
  const grill = { 'spec/grill_spec.rb': "describe Grill do\n  include_examples 'hot'\nend\n" };
  const oven = spec("  it_behaves_like 'hot'");

  it('are listed once, with a case for each use', async () => {
    expect(await listTests({ ...support, ...grill, ...oven })).toEqual(['hot > glows x2']);
  });

  it('are removed with their last use', async () => {
    expect(await listChanges({ ...support, ...oven }, spec(''))).toEqual(['removed glows']);
  });

  it('run in fewer situations when one use is skipped', async () => {
    const skipped = spec("  xcontext('x') { it_behaves_like 'hot' }");
    expect(await listChanges({ ...support, ...grill, ...oven }, skipped)).toEqual(['disabled glows']);
  });

  it('change when one use is lost', async () => {
    const { changes } = await reviewEdit({ ...support, ...grill, ...oven }, spec(''));
    expect(changes.map(({ before, after }) => [before.cases, after.cases])).toEqual([[2, 1]]);
  });

  it('are not left to Minitest when nothing uses them', async () => {
    const unused = "shared_examples 'hot' do\n  context('on') { it('glows') { assert glow } }\nend\n";
    expect(await listTests({ 'spec/support/hot.rb': unused })).toEqual([]);
  });

  it('have unknown cases if a use depends on a library', async () => {
    const optional = spec("begin\n require 'gas'\n it_behaves_like 'hot'\nrescue LoadError\nend");
    expect(await listTests({ ...support, ...grill, ...optional })).toEqual(['hot > glows x?']);
  });

  it('reach other files from inside a module', async () => {
    const wrapped = {
      'spec/hot.rb': "module Kit\n  shared_examples('hot') { describe('on') { it('glows') { x } } }\nend",
    };
    expect(await listChanges({ ...wrapped, ...oven }, spec(''))).toEqual(['removed glows']);
  });

  it('give way to a nearer group of the same name', async () => {
    const own = spec("shared_examples('hot') { it('burns') { x } }\nit_behaves_like 'hot'");
    expect(await listTests({ ...support, ...own })).toEqual(['Oven > hot > burns']);
  });

  it('have unknown cases under a computed name', async () => {
    expect(await listTests({ ...support, ...spec('it_behaves_like "h#{rest}"') })).toEqual(['hot > glows x?']);
  });

  it('may include each other', async () => {
    const circle = "shared_examples('a') { it('x') { y }; it_behaves_like 'a' }\nit_behaves_like 'a'";
    expect(await list(circle)).toEqual(['a > x']);
  });
});

describe('config', () => {
  const base = { ...spec(heats), '.rspec': '--color\n' };
  const exclusion = async (edits, files = base) =>
    (await reviewEdit(files, edits)).changes.map(({ after }) => after.excludedBy);

  it.each([
    ["--exclude-pattern 'spec/**/oven_*.rb'", '--exclude-pattern has spec/**/oven_*.rb'],
    ['--exclude-pattern=**/grill_spec.rb,**/oven_spec.rb', '--exclude-pattern has **/oven_spec.rb'],
    ['--exclude-pattern "**/{oven,grill}_spec.rb"', '--exclude-pattern has **/{oven,grill}_spec.rb'],
    ['-P **/*_check.rb', "-P (**/*_check.rb) doesn't cover the file"],
    ['--default-path checks', "--default-path (checks/**/*_spec.rb) doesn't cover the file"],
    ['--tag fast', '--tag selects only fast'],
  ])('%s excludes, at its line', async (option, reason) => {
    expect(await exclusion({ '.rspec': `--color\r\n${option}\r\n` })).toEqual([{ file: '.rspec', line: 2, reason }]);
  });

  it.each([
    '# --tag fast',
    '--tag ~slow',
    '--format documentation --profile 5 -I lib',
    '--pattern spec/**/*_spec.rb',
    "--exclude-pattern <%= ENV['X'] %>",
  ])('%s excludes nothing', async (option) => expect(await exclusion({ '.rspec': option })).toEqual([]));

  it('follows a filter in the helper, without any .rspec', async () => {
    const helper = (line) => ({ 'spec/spec_helper.rb': `RSpec.configure do |c|\n  ${line}\nend\n` });
    const files = { ...spec("it('a', :slow) { x }"), ...helper('') };
    expect(await exclusion(helper('c.filter_run_excluding :slow'), files)).toEqual([
      { file: 'spec/spec_helper.rb', line: 2, reason: 'filter_run_excluding has slow' },
    ]);
    expect(await listChanges(files, helper("c.filter_run_excluding slow: true if ENV['CI']"))).toEqual(['disabled a']);
  });

  it('keeps a spec that it leaves out, although the project has Minitest too', async () => {
    const files = { ...base, [path]: `describe Oven do\n${heats}\nend`, Gemfile: "gem 'minitest'" };
    expect(await listChanges(files, { '.rspec': '--exclude-pattern **/oven_spec.rb' })).toEqual(['excluded heats']);
  });

  it('sees a file lose its suffix', async () => {
    const files = spec(heats);
    expect(await listChanges(files, { [path]: null, 'spec/oven.rb': files[path] })).toEqual(['moved+excluded heats']);
  });
});

describe('detection', () => {
  const bare = "describe 'Oven' do\n  it('heats') { heat }\nend\n";
  it.each([
    [{ [path]: bare }, 'rspec'],
    [{ 'oven_spec.rb': bare }, 'rspec'],
    [{ [path]: bare, 'spec/spec_helper.rb': "require 'minitest/autorun'" }, 'minitest'],
    [{ [path]: bare, Gemfile: "gem 'minitest'" }, 'minitest'],
    [{ [path]: bare.replace('heat }', '_(heat).must_equal 1 }') }, 'minitest'],
    [{ 'test/oven_test.rb': bare, '.rspec': '', 'spec/x.rb': '', Gemfile: "gem 'rspec'" }, 'minitest'],
  ])('%j is %s', async (files, framework) => {
    expect((await scanFiles(files)).files.map((file) => file.framework)).toEqual([framework]);
  });
});

describe('changes', () => {
  it.each([
    ['layout', '  it("heats") { expect(oven.heat).to eq(200) } # hot', []],
    ['a title', heats.replace('heats', 'warms'), ['renamed heats -> warms']],
    ['a group', `context 'on' do\n${heats}\nend`, ['moved heats']],
    ['a skip', heats.replace('do\n', "do\n    skip 'later' if ci?\n"), ['disabled heats']],
    ['a focus', heats.replace('it', 'fit'), ['focused heats']],
    ['a value', heats.replace('200', '220'), ['edited heats']],
  ])('of %s', async (_, after, expected) => expect(await changes(heats, after)).toEqual(expected));

  it('pair one-liners by body', async () => {
    const [hot, clean] = ['it { is_expected.to be_hot }', 'it { is_expected.to be_clean }'];
    expect(await changes(`${hot}\n${clean}`, `${clean}\n${hot}`)).toEqual([]);
    expect(await changes(`${hot}\n${clean}`, clean)).toEqual(['removed is_expected.to be_hot']);
  });

  it.each(['expect(oven.heat', "puts 'open", 'if hot?'])('survive the syntax error %s', async (broken) => {
    const cools = heats.replace('heats', 'cools').replace('\n  end', "\n  ensure\n    off('now')\n  end");
    const lids = "  it 'shuts' do\n    shut\n  end";
    expect(await list(`${lids}\n${heats.replace(/expect.*/, broken)}\n${cools}`)).toEqual(['shuts', 'heats', 'cools']);
  });
});
