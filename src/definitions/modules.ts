import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Framework } from '../frameworks/framework.js';
import { RollcallError } from '../model/errors.js';

/** Runs a JavaScript module whose default export is a framework, or a list of them. Only for code that the user names. */
export async function frameworksOfModule(file: string): Promise<Framework[]> {
  const module: { default?: unknown } = await import(pathToFileURL(resolve(file)).href).catch((cause: unknown) => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new RollcallError('bad-definition', `Can't load ${file}: ${reason}`, { cause });
  });
  return [module.default].flat().map((value) => {
    const lack = lackOf(value ?? {});
    if (lack === undefined) return value as Framework;
    throw new RollcallError(
      'bad-definition',
      `The default export of ${file} must be what defineFramework() returns, or a list of those, but it lacks "${lack}".`,
    );
  });
}

function lackOf({ name, languages, priority, matchers, tests }: Partial<Framework>): string | undefined {
  const has = {
    name: typeof name === 'string',
    languages: Array.isArray(languages) && languages.every((language) => Array.isArray(language?.extensions)),
    priority: typeof priority === 'number',
    matchers: Array.isArray(matchers),
    tests: typeof tests?.read === 'function' && typeof tests.mayFind === 'function',
  };
  return Object.entries(has).find(([, isThere]) => !isThere)?.[0];
}
