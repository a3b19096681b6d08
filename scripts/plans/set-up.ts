import { existsSync } from 'node:fs';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from '../../src/runners/process.js';
import { npmInstall } from '../record/shared/npm.js';

/** Debian's offline repository, which its Maven plugins and test libraries are in. */
const mavenRepository = process.env.MAVEN_REPOSITORY ?? '/usr/share/maven-repo';

/** Does what a developer has done before running any test, by the files at the project's top. */
export async function setUp(dir: string, scratch: string): Promise<void> {
  const has = (name: string) => existsSync(join(dir, name));
  if (has('package.json')) await npmInstall(dir);
  if (has('CMakeLists.txt')) {
    await run('cmake', ['-B', 'build'], { cwd: dir });
    await run('cmake', ['--build', 'build'], { cwd: dir });
  }
  if (has('pom.xml')) {
    // Maven writes to its local repository.
    const local = join(scratch, 'repository');
    await cp(mavenRepository, local, { recursive: true });
    await mkdir(join(dir, '.mvn'));
    await writeFile(join(dir, '.mvn', 'maven.config'), `--offline\n--batch-mode\n-Dmaven.repo.local=${local}\n`);
  }
}
