import type { OutlinedFile } from '../language.js';
import { supportHeaders } from './includes.js';
import { cpp } from './index.js';
import type { CppOutline } from './outline.js';
import type { Macro } from './preprocessor.js';

export interface UnitFile {
  path: string;
  text: string;
  outline: CppOutline;
}

/** A file with the headers that its tests build on. */
export interface Unit {
  main: UnitFile;
  /** The headers, then the file itself. */
  files: UnitFile[];
  /** The definitions that a macro may have at an offset of the file: several, if the build decides. */
  definitions(name: string, offset: number): Macro[];
}

export async function unitOf({ path, outline, project }: OutlinedFile<CppOutline>): Promise<Unit> {
  const main = { path, outline, text: (await project.text(path)) ?? '' };
  const files: UnitFile[] = [];
  for (const header of await supportHeaders(path, project)) {
    const [text, outlined] = await Promise.all([project.text(header), project.outline(cpp, header)]);
    if (text && outlined) files.push({ path: header, text, outline: outlined });
  }
  files.push(main);
  const history = new Map<string, { macro: Macro; from: number }[]>();
  for (const file of files) {
    for (const macro of file.outline.macros) {
      const entries = history.get(macro.name) ?? [];
      entries.push({ macro, from: file === main ? macro.start : -1 });
      history.set(macro.name, entries);
    }
  }
  const definitions = (name: string, offset: number) => {
    const earlier = (history.get(name) ?? []).filter(({ from }) => from < offset).map(({ macro }) => macro);
    const lastCertain = earlier.findLastIndex(({ guard }) => !guard);
    return earlier.slice(Math.max(0, lastCertain)).filter(({ body }) => body);
  };
  return { main, files, definitions };
}
