import type { Project } from '../languages/language.js';
import { joinPath } from '../source/paths.js';
import { readConfigFile } from './config-file.js';

/** One kind of file that declares dependencies, such as package.json. */
export interface ManifestFormat {
  name: string;
  /** Takes a file's name, without its folder. */
  matches(name: string): boolean;
  /** Dependency names with their versions or ranges as written (`''` if none). May throw on bad input. */
  dependencies(text: string, name: string): Dependencies | Promise<Dependencies>;
}

export type Dependencies = [name: string, version: string][];

export interface Manifest {
  file: string;
  dependencies: Dependencies;
}

/** The manifests directly in a folder. */
export function manifestsIn(folder: string, format: ManifestFormat, project: Project): Promise<Manifest[]> {
  return project.memo(`manifests ${format.name} ${folder}`, async () => {
    const names = (await project.folder(folder)).files.filter((name) => format.matches(name));
    return Promise.all(
      names.map(async (name) => {
        const file = joinPath(folder, name);
        const dependencies = await readConfigFile(project, file, (text) => format.dependencies(text, name));
        return { file, dependencies: dependencies ?? [] };
      }),
    );
  });
}

/** Whether a version or range allows `minimum` or later. One that can't be read, such as `workspace:*`, does. */
export async function allowsVersion(written: string, minimum: string): Promise<boolean> {
  const { default: semver } = await import('semver');
  const range = semver.validRange(written, { loose: true }) ?? semver.coerce(written)?.version;
  return !range || semver.intersects(range, `>=${minimum}`, { loose: true });
}
