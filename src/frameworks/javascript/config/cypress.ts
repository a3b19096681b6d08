import type { ConfigScope } from '../../scope.js';
import { get } from './data.js';
import { defaults } from './defaults.js';
import { type Run, runnerConfig } from './runs.js';
import { startedAs } from './scripts.js';
import { globFrom, Selection } from './selection.js';

const started = startedAs(/^cypress$/);

export const cypressConfig = runnerConfig({
  files: [/^cypress\.config\.[cm]?[jt]s$/, /^cypress\.json$/],
  alternatives: /^cypress[.-](.+[.-]config|config[.-].+)\.[cm]?[jt]s$/,
  command: {
    argumentsOf: (words) => (/^(run|open)$/.test(started(words)?.[0] ?? '') ? started(words) : undefined),
    // Cypress's own --config overrides single settings.
    valued: {
      C: 'config',
      'config-file': 'config',
      c: 'overrides',
      config: 'overrides',
      P: 'project',
      project: 'project',
    },
  },
  scopeOf(run) {
    if (run.config.file.endsWith('cypress.json')) return legacyScope(run);
    const types = get(run.config, 'component') ? (['e2e', 'component'] as const) : (['e2e'] as const);
    const projects = types.map((type) => scopeOf(run, type));
    return new Selection(run.origin).scope({ projects });
  },
});

/** A pattern without a slash goes by the file's name. */
const byNameOrPath = (folder: string) => (glob: string) => globFrom(folder, glob.includes('/') ? glob : `**/${glob}`);

function scopeOf({ origin, config, flags, folder }: Run, type: 'e2e' | 'component'): ConfigScope {
  const selection = new Selection(origin);
  if (get(flags, 'project') || /spec/i.test(selection.text(get(flags, 'overrides')) ?? '')) selection.giveUp();
  const specs = (of: typeof type) =>
    selection.patterns(
      'specPattern',
      get(config, of, 'specPattern'),
      (glob) => globFrom(folder, glob),
      defaults.cypress[of],
    );
  const excluded = get(config, type, 'excludeSpecPattern') ?? get(config, 'excludeSpecPattern');
  const scope = selection.scope({
    include: specs(type),
    exclude: selection.patterns('excludeSpecPattern', excluded, byNameOrPath(folder)),
    globals: true,
  });
  return type === 'component' ? { ...scope, exclude: [...(scope.exclude ?? []), ...specs('e2e')] } : scope;
}

/** Before version 10. */
function legacyScope({ origin, config, folder }: Run): ConfigScope {
  const selection = new Selection(origin);
  const folders = [
    selection.text(get(config, 'integrationFolder')) ?? 'cypress/integration',
    selection.text(get(config, 'componentFolder')) ?? 'cypress/component',
  ];
  if (get(config, 'component') || get(config, 'e2e')) selection.giveUp();
  return selection.scope({
    include: selection.patterns(
      'testFiles',
      get(config, 'testFiles'),
      (glob) => folders.map((inner) => globFrom(folder, `${inner}/${glob}`)),
      ['**/*'],
    ),
    exclude: selection.patterns('ignoreTestFiles', get(config, 'ignoreTestFiles'), byNameOrPath(folder)),
    globals: true,
  });
}
