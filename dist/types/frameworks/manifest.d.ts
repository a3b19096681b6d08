import type { Project } from '../languages/language.js';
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
export declare function manifestsIn(folder: string, format: ManifestFormat, project: Project): Promise<Manifest[]>;
/** Whether a version or range allows `minimum` or later. One that can't be read, such as `workspace:*`, does. */
export declare function allowsVersion(written: string, minimum: string): Promise<boolean>;
