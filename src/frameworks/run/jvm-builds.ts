import type { Project } from '../../languages/language.js';
import { folderOf, foldersAbove, isWithin, joinPath, nameOf } from '../../source/paths.js';
import { readPomChain } from '../jvm/pom.js';
import { nearestFile, pathArgument, programPath } from './locate.js';

/** A build's command for a module's tests, up to the filter. */
export interface JvmBuild {
  folder: string;
  argv: string[];
  /** The Maven property that takes the filter; absent for Gradle. */
  property?: string;
  notes: string[];
}

const gradleSettings = ['settings.gradle', 'settings.gradle.kts'];
const gradleBuilds = ['build.gradle', 'build.gradle.kts'];

export async function buildOf(path: string, className: string, project: Project): Promise<JvmBuild | undefined> {
  const file = await nearestFile(path, ['pom.xml', ...gradleBuilds, ...gradleSettings], project);
  if (file === undefined) return undefined;
  return nameOf(file) === 'pom.xml' ? mavenBuild(file, className, project) : gradleBuild(file, path, project);
}

async function wrapperOr(tool: string, wrapper: string, folder: string, project: Project): Promise<string> {
  const found = await nearestFile(joinPath(folder, wrapper), [wrapper], project);
  return found === undefined ? tool : programPath(folder, found);
}

async function mavenBuild(pom: string, className: string, project: Project): Promise<JvmBuild> {
  const module = folderOf(pom);
  const folder = await reactorOf(module, project);
  const launch = [await wrapperOr('mvn', 'mvnw', folder, project)];
  if (folder !== module) launch.push('--projects', pathArgument(folder, module), '--also-make');
  // The modules that are built along the way have none of the tests.
  const tolerant = ['-Dsurefire.failIfNoSpecifiedTests=false', '-DfailIfNoTests=false'];
  if (await isFailsafeTest(pom, className, project)) {
    const skipsUnits = ['-Dtest=None', '-Dfailsafe.failIfNoSpecifiedTests=false', '-Dit.failIfNoSpecifiedTests=false'];
    return { folder, argv: [...launch, 'verify', ...tolerant, ...skipsUnits], property: 'it.test', notes: [] };
  }
  const hasModules = folder !== module || (await modulesOf(module, project)).length > 0;
  return { folder, argv: [...launch, 'test', ...(hasModules ? tolerant : [])], property: 'test', notes: [] };
}

/** The outermost folder whose build has this one as a module. */
async function reactorOf(module: string, project: Project): Promise<string> {
  let root = module;
  for (const folder of module === '' ? [] : foldersAbove(module)) {
    if ((await modulesOf(folder, project)).includes(root)) root = folder;
  }
  return root;
}

/** Those outside profiles, which are built without being asked for. */
async function modulesOf(folder: string, project: Project): Promise<string[]> {
  const pom = (await project.peek(joinPath(folder, 'pom.xml'))) ?? '';
  const always = pom.replace(/<!--[\s\S]*?(?:-->|$)|<profiles>[\s\S]*?(?:<\/profiles>|$)/g, '');
  return [...always.matchAll(/<module>([^<]*)</g)].map(([, name = '']) =>
    joinPath(folder, name.trim().replace(/pom\.xml$/, '')),
  );
}

async function isFailsafeTest(pom: string, className: string, project: Project): Promise<boolean> {
  if (!/(^|\.)IT[^.]*$|IT(Case)?$/.test(className.replace(/\$.*/, ''))) return false;
  const poms = (await readPomChain(pom, project))?.poms ?? [];
  const texts = await Promise.all(poms.map(({ file }) => project.peek(file)));
  return texts.some((text) => text?.includes('maven-failsafe-plugin'));
}

async function gradleBuild(file: string, path: string, project: Project): Promise<JvmBuild> {
  const folder = folderOf((await nearestFile(file, gradleSettings, project)) ?? file);
  // A module needs no build file of its own.
  const [, holder = '', sourceSet = 'test'] = /^(?:(.*?)\/)??src\/([^/]+)\/(?:java|kotlin)\//.exec(path) ?? [];
  const settings = (await Promise.all(gradleSettings.map((name) => project.peek(joinPath(folder, name))))).join('');
  const isIncluded = holder !== '' && isWithin(folderOf(file), holder) && settings.includes(nameOf(holder));
  const module = isIncluded ? holder : folderOf(file);
  const isAndroid = /com\.android\.|plugins\.android\./.test((await project.peek(file)) ?? '');
  const task =
    sourceSet === 'commonTest' ? 'jvmTest' : sourceSet === 'test' && isAndroid ? 'testDebugUnitTest' : sourceSet;
  const program = await wrapperOr('gradle', 'gradlew', folder, project);
  return {
    folder,
    argv: module === folder ? [program, `:${task}`] : [program, '--project-dir', pathArgument(folder, module), task],
    notes: task === 'test' ? [] : [`Takes ${task} for the Gradle task that runs src/${sourceSet}.`],
  };
}
