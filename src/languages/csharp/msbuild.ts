import { foldersAbove, joinPath } from '../../source/paths.js';
import type { Project } from '../language.js';
import type { Using } from './outline.js';

/** An element of a project file. */
export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  text: string;
  /** Whether it, or an element around it, applies only in some builds. */
  conditional: boolean;
}

type XmlNode = { ':@'?: Element['attributes']; '#text'?: string } & Record<string, unknown>;

export const isProjectFile = (name: string) => /\.csproj$/i.test(name);
export const isBuildFile = (name: string) => isProjectFile(name) || /^Directory\.Build\.(props|targets)$/i.test(name);

/** Every element in document order. Throws if the XML is malformed. */
export async function elementsOf(text: string): Promise<Element[]> {
  const { XMLParser } = await import('fast-xml-parser');
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    processEntities: false,
  });
  return flatten(parser.parse(text.trimStart(), true), false);
}

function flatten(nodes: XmlNode[], isUnderCondition: boolean): Element[] {
  return nodes.flatMap(({ ':@': attributes = {}, ...rest }) =>
    Object.entries(rest).flatMap(([name, children]) => {
      if (!Array.isArray(children)) return [];
      const conditional = isUnderCondition || 'Condition' in attributes || name === 'Choose' || name === 'Target';
      const text = children.map((child: XmlNode) => child['#text'] ?? '').join('');
      return [{ name, attributes, text, conditional }, ...flatten(children, conditional)];
    }),
  );
}

/** The folder of the nearest project file, which stands for the file's assembly; the root if there is none. */
export async function assemblyOf(path: string, project: Project): Promise<string> {
  for (const folder of foldersAbove(path)) {
    if ((await project.folder(folder)).files.some(isProjectFile)) return folder;
  }
  return '';
}

/** The `<Using>` items of the build files directly in a folder. */
export function usingItemsIn(folder: string, project: Project): Promise<Using[]> {
  return project.memo(`csharp using items ${folder}`, async () => {
    const usings: Using[] = [];
    for (const file of (await project.folder(folder)).files.filter(isBuildFile)) {
      const text = (await project.peek(joinPath(folder, file))) ?? '';
      // A malformed file is reported where it is read as a manifest.
      const elements = text.includes('<Using') ? await elementsOf(text).catch(() => []) : [];
      for (const { name, attributes } of elements) {
        const targets = name === 'Using' ? (attributes.Include?.split(';') ?? []) : [];
        usings.push(...targets.map((target) => ({ target: target.trim(), alias: attributes.Alias, global: true })));
      }
    }
    return usings;
  });
}
