import type { Project } from '../../languages/language.js';
import { testRootOf } from '../../languages/ruby/layout.js';
import { isWithin, joinPath } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import { inBatches } from './batches.js';
import { launchers } from './launchers.js';
import { pathArgument } from './locate.js';
import { alsoRuns } from './notes.js';
import type { ChosenFile, Planner, RunCommand } from './planner.js';
import { rubyRoot } from './rspec.js';
import { anyOf, coinciding, patternOf, type Wording } from './titles.js';

/** `Class#method`, as far as the source tells. */
interface Identity {
  test: TestDefinition;
  pattern: string;
  wording: Wording;
}

export const runMinitest: Planner = async (files, project) =>
  (await Promise.all(files.map((file) => commandsOf(file, project)))).flat();

async function commandsOf({ path, chosen, others }: ChosenFile, project: Project): Promise<RunCommand[]> {
  const folder = await rubyRoot(path, undefined, project);
  const text = (await project.peek(path)) ?? '';
  const launch = [...(await launchOf(path, text, folder, project)), pathArgument(folder, path)];
  const identify = (tests: TestDefinition[]) =>
    Promise.all(tests.map(async (test) => identityOf(test, text, (await project.peek(test.source.file)) ?? '')));
  const rest = await identify(others);
  // A filter is needed even for a whole file, which may load others.
  return inBatches(await identify(chosen), ({ pattern }) => pattern.length).map((batch) => {
    const alike = coinciding(
      batch.map(({ wording }) => wording),
      rest,
      ({ wording }) => wording,
    );
    // Without a UTF-8 locale, Ruby can't read other characters from its arguments.
    const pattern = anyOf(batch.map((identity) => identity.pattern)).replace(
      /[^ -~]/gu,
      (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`,
    );
    const notes = alsoRuns(
      alike.map(({ test }) => test),
      "the name filter can't tell them from a chosen test",
    );
    return { folder, argv: [...launch, '-n', `/${pattern}$/`], notes };
  });
}

async function launchOf(path: string, text: string, folder: string, project: Project): Promise<string[]> {
  if (await project.has(joinPath(folder, 'config/environment.rb'))) {
    if (await project.has(joinPath(folder, 'bin/rails'))) return ['bin/rails', 'test'];
  }
  const root = testRootOf(path);
  const tests = root !== '' && isWithin(folder, root) ? pathArgument(folder, root) : 'test';
  // A Rakefile may be what loads Minitest.
  const autorun = /^\s*require.*(autorun|helper)/m.test(text) ? [] : ['-rminitest/autorun'];
  return [...(await launchers.bundler('ruby', folder, project)), '-Ilib', `-I${tests}`, ...autorun];
}

function identityOf(test: TestDefinition, text: string, ownText: string): Identity {
  const [, call = '', first = ''] = /^(\w+)[\s(]*(.?)/.exec(ownText.slice(...test.source.whole)) ?? [];
  const isSpelledOut = /^(def|alias)$/.test(call) || /["':]/.test(first);
  const title: Wording = isSpelledOut && !test.unnamed ? withGaps(test.name) : [null];
  const isExample = /^(it|specify)$/.test(call);
  const method: Wording =
    call === 'test'
      ? ['test_', ...title.map((part) => part?.replace(/\s+/g, '_') ?? null)]
      : isExample || /^(def|define_method|alias|alias_method)$/.test(call)
        ? title
        : [null, ...title, null];
  // An example that several suites run is listed under the first.
  const owner = isExample && test.cases !== 1 && !test.source.rows?.length ? [null] : ownerOf(test.suite, text, call);
  const start = owner[0] === null ? '' : '(?:^|::)';
  const pattern = `${start}${patternOf(owner[0] === null ? owner.slice(1) : owner)}#${isExample ? 'test_\\d+_' : ''}${patternOf(method)}`;
  const isOutermost = owner.join('') === test.suite.join('::');
  const outer = isOutermost || owner[0] === null ? [] : [null];
  return { test, pattern, wording: [...outer, ...owner, '#', ...method] };
}

function withGaps(title: string): Wording {
  return title.split(/#\{.*\}/s).flatMap((part, index) => (index === 0 ? [part] : [null, part]));
}

/** The end of the class's name. `describe` blocks join their titles; what stands around a class or constant is unknown. */
function ownerOf(suites: string[], text: string, call: string): Wording {
  // Shoulda's contexts are part of the method's name.
  if (call === 'should') return [null];
  const isQuoted = (name: string) => text.includes(`"${name}"`) || text.includes(`'${name}'`);
  const isClass = (name: string) => text.includes(`class ${name} `);
  const owner: Wording = [];
  for (const name of suites.toReversed()) {
    const joint = owner.length > 0 ? ['::'] : [];
    if (isClass(name) && owner.length > 0) break;
    if (!isQuoted(name) || isClass(name))
      return /^[A-Z][\w:]*$/.test(name) ? [name, ...joint, ...owner] : [null, ...joint, ...owner];
    owner.unshift(...withGaps(name), ...joint);
  }
  return owner;
}
