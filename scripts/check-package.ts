// Usage: npm run check:package
// Installs the package as a user would, from its tarball and from its git URL, and uses each copy. The tarball
// holds dist/ as it is on disk, and the git URL as it is committed. It needs the npm registry.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { temporaryFolder, writeFiles } from '../test/support/repository.js';
import { npm } from './package/npm.js';
import { checkDiff, checkLibrary, checkServe } from './package/uses.js';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const { devDependencies } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

async function tarball(): Promise<string> {
  const folder = temporaryFolder();
  return join(folder, (await npm(checkout, 'pack', '--silent', '--pack-destination', folder)).trim());
}

/** A project that depends on the package. Its path has a space and an accent, as users' paths do. */
async function install(source: string): Promise<string> {
  const project = join(temporaryFolder(), 'my café');
  mkdirSync(project);
  writeFiles(project, { 'package.json': '{ "private": true, "type": "module" }' });
  const tools = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
  await npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', source, ...tools);
  return project;
}

async function check(name: string, source: string): Promise<void> {
  const project = await install(source);
  await checkDiff(project);
  console.log(`${name}: rollcall diff works`);
  await checkLibrary(project, readFileSync(join(checkout, 'docs', 'library.md'), 'utf8'));
  console.log(`${name}: the library's examples type-check and run`);
  await checkServe(project);
  console.log(`${name}: rollcall serve is healthy`);
}

const sources = { tarball: await tarball(), 'git URL': `git+${pathToFileURL(join(checkout, '.git'))}` };
await Promise.all(
  Object.entries(sources).map(([name, source]) =>
    check(name, source).catch((error: unknown) => {
      console.error(`${name}: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
    }),
  ),
);
