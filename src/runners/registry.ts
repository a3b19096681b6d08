import { goModuleOf } from '../frameworks/run/go.js';
import { jestStart } from '../frameworks/run/javascript/jest.js';
import { mochaSpecs, mochaStart } from '../frameworks/run/javascript/mocha.js';
import { playwrightStart } from '../frameworks/run/javascript/playwright.js';
import { type ScriptRunner, type Start, startFor } from '../frameworks/run/javascript/start.js';
import { vitestStart } from '../frameworks/run/javascript/vitest.js';
import { phpRoot } from '../frameworks/run/phpunit.js';
import { pythonRoot } from '../frameworks/run/python.js';
import { rubyRoot } from '../frameworks/run/rspec.js';
import type { ConfigScope } from '../frameworks/scope.js';
import type { Project } from '../languages/language.js';
import { packageFolderOf } from '../languages/rust/package.js';
import { cargoTest } from './cargo-test.js';
import { goTesting } from './go-testing.js';
import { jest } from './jest.js';
import { mocha } from './mocha.js';
import { phpunit } from './phpunit.js';
import { playwright } from './playwright.js';
import { pytest } from './pytest.js';
import { rspec } from './rspec.js';
import type { ListOptions, Runner } from './runner.js';
import { vitest } from './vitest.js';

/** One start of a runner in listing mode. */
export interface Listing extends Pick<ListOptions, 'args' | 'env'> {
  runner: Runner;
  folder: string;
}

/** The listing that should hold a file's tests, if its framework has a runner that can list them. */
export type FindListing = (
  path: string,
  scope: ConfigScope | undefined,
  project: Project,
) => Promise<Listing | undefined>;

function inFolder(runner: Runner, rootOf: typeof pythonRoot): FindListing {
  return async (path, scope, project) => ({ runner, folder: await rootOf(path, scope, project) });
}

/** Started with the config, flags and variables of the project's own script. */
function asScripted(runner: Runner, script: ScriptRunner, specsOf?: (start: Start) => string[]): FindListing {
  return async (path, _, project) => {
    const start = await startFor(path, script, project);
    const env = Object.fromEntries(start.variables.map((variable) => variable.split(/=(.*)/s)));
    const nodeFlags = start.lead.includes('node')
      ? start.lead.filter((word) => word.startsWith('--experimental-'))
      : [];
    if (nodeFlags.length > 0) env.NODE_OPTIONS = [env.NODE_OPTIONS ?? '', ...nodeFlags].join(' ');
    return { runner, folder: start.folder, args: [...start.flags, ...(specsOf?.(start) ?? [])], env };
  };
}

const byPytest = inFolder(pytest, pythonRoot);

/** By the framework's name. */
export const listings: ReadonlyMap<string, FindListing> = new Map<string, FindListing>([
  ['vitest', asScripted(vitest, vitestStart)],
  ['jest', asScripted(jest, jestStart)],
  ['playwright', asScripted(playwright, playwrightStart)],
  ['mocha', asScripted(mocha, mochaStart, mochaSpecs)],
  ['pytest', byPytest],
  // A project that has a config for pytest runs its TestCases with that.
  ['unittest', async (path, scope, project) => scope && byPytest(path, scope, project)],
  ['go-testing', inFolder(goTesting, (path, _, project) => goModuleOf(path, project))],
  ['cargo-test', inFolder(cargoTest, (path, _, project) => packageFolderOf(path, project))],
  ['rspec', inFolder(rspec, rubyRoot)],
  ['phpunit', inFolder(phpunit, phpRoot)],
]);
