import { foldersAbove, joinPath } from '../../source/paths.js';
import type { Project } from '../language.js';

/** The folder of the nearest Cargo.toml. Without one, the folder that holds `src` or `tests`. */
export async function packageFolderOf(path: string, project: Project): Promise<string> {
  for (const folder of foldersAbove(path)) {
    if (await project.has(joinPath(folder, 'Cargo.toml'))) return folder;
  }
  return /^(?:(.*?)\/)??(?:src|tests)\//.exec(path)?.[1] ?? '';
}
