import type { Registry } from '../inventory/registry.js';
import { type ExampleResult, runExamples } from './examples.js';
import { type DefinitionFile, type DefinitionFiles, loadFrameworks } from './load.js';

/** How one file fares. */
export interface Trial {
  file: string;
  /** Absent if the file has faults. */
  name?: string;
  faults: string[];
  examples: ExampleResult[];
}

export const passes = ({ faults, examples }: Trial) =>
  faults.length === 0 && examples.every(({ differences }) => differences.length === 0);

/**
 * Checks a definition and runs its examples, as if it came first in the order. Of the `others` only
 * a framework that it extends is in force, so that its examples pass or fail alike everywhere.
 */
export async function tryDefinition(file: DefinitionFile, others: DefinitionFiles, builtIn: Registry): Promise<Trial> {
  const all = [...others.repository, ...others.shared].filter((other) => other.file !== file.file);
  const { definitions } = await loadFrameworks({ repository: [file], shared: all }, builtIn);
  const base = definitions.find((one) => one.file === file.file)?.definition.extends;
  const baseFile = definitions.find(({ definition }) => definition.name === base)?.file;
  const loaded = await loadFrameworks(
    { repository: [file], shared: all.filter((one) => one.file === baseFile) },
    builtIn,
  );
  const definition = loaded.definitions.find((one) => one.file === file.file)?.definition;
  return {
    file: file.file,
    name: definition?.name,
    faults: loaded.faults.filter((fault) => fault.file === file.file).map(({ reason }) => reason),
    examples: definition ? await runExamples(definition, loaded.registry) : [],
  };
}
