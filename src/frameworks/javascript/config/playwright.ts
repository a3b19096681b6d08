import type { ConfigScope } from '../../scope.js';
import { type Data, get, itemsIn } from './data.js';
import { defaults } from './defaults.js';
import { type Run, runnerConfig } from './runs.js';
import { startedAs } from './scripts.js';
import { asPath, globFrom, Selection, titleFilters } from './selection.js';

const started = startedAs(/^playwright$/);

export const playwrightConfig = runnerConfig({
  files: [/^playwright\.config\.[cm]?[jt]s$/],
  alternatives: /^playwright[.-](.+[.-]config|config[.-].+)\.[cm]?[jt]s$/,
  command: {
    argumentsOf: (words) => (started(words)?.[0] === 'test' ? started(words)?.slice(1) : undefined),
    valued: { c: 'config', config: 'config' },
  },
  scopeOf: (run) => ({
    ...scopeOf(run),
    projects: itemsIn(get(run.config, 'projects')).map((project) => scopeOf(run, project)),
  }),
});

function scopeOf({ origin, config, configFolder }: Run, project?: Data): ConfigScope {
  const selection = new Selection(origin);
  const setting = (name: string) => get(project, name) ?? get(config, name);
  // Playwright matches a glob against the end of the absolute path, and ignores case.
  const anywhere = (glob: string) => ({ ...globFrom('', glob.startsWith('/') ? glob : `**/${glob}`), flags: 'i' });
  return selection.scope({
    roots: selection.patterns('testDir', setting('testDir'), asPath(configFolder), ['.']),
    include: selection.patterns('testMatch', setting('testMatch'), anywhere, defaults.playwright.testMatch),
    exclude: selection.patterns('testIgnore', setting('testIgnore'), anywhere),
    // The text that is searched also has the project, file and tags, so only a match that more text can't undo is certain.
    titles: titleFilters('grepInvert', setting('grepInvert'), true).filter(({ value }) => !/[$^]|\(\?<?!/.test(value)),
    globals: false,
  });
}
