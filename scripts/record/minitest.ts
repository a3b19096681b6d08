import { projectPath, run } from '../../src/runners/process.js';
import type { ListedTest, Runner } from '../../src/runners/runner.js';
import type { Recording } from './shared/recording.js';

// Minitest has no list, and loads whatever it is given. A test from another file is named by class, not by line.
const probe = `
require 'json'
require 'minitest'
def Minitest.autorun; end
def Minitest.seed = 0
Minitest::Runnable.singleton_class.prepend(Module.new do
  def inherited(suite)
    super
    suite.instance_variable_set(:@home, caller_locations.map(&:absolute_path).find { |path| path&.start_with?(Dir.pwd) })
  end
end)
Dir['test/**/*_test.rb'].sort.each { |path| require File.expand_path(path) }
tests = Minitest::Runnable.runnables.flat_map do |suite|
  home = suite.instance_variable_get(:@home)
  suite.runnable_methods.map do |name|
    file, line = suite.instance_method(name).source_location
    title = name.sub(/\\Atest_\\d{4}_/, '')
    place = file == home ? { line: line } : { name: title }
    skipped = ENV['ROLLCALL_BODIES'] ? { skipped: suite.new(name).run.skipped? } : {}
    { file: home, suite: suite.name.split('::').last, **place, **skipped }
  end
end
puts JSON.generate(tests)
`;

const minitest: Runner = {
  framework: 'minitest',
  version: async (cwd) =>
    `minitest ${(await run('ruby', ['-rminitest', '-e', 'print Minitest::VERSION'], { cwd })).stdout}`,
  async list(cwd, { runBodies = false } = {}) {
    const env: Record<string, string> = runBodies ? { ROLLCALL_BODIES: '1' } : {};
    const { stdout } = await run('ruby', ['-Ilib', '-Itest', '-e', probe], { cwd, env });
    const tests: ListedTest[] = JSON.parse(stdout);
    return tests.map((test) => ({ ...test, file: projectPath(cwd, test.file) }));
  },
};

export const recording: Recording = { runner: minitest };
