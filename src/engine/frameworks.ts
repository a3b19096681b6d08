import {
  type DefinitionFiles,
  definitionFilesIn,
  definitionsFor,
  type Frameworks,
  isDefinitionPath,
  loadFrameworks,
} from '../definitions/load.js';
import { loadBuiltins, loadBuiltinsForChange } from '../frameworks/families.js';
import type { Framework } from '../frameworks/framework.js';
import { type Registry, registryOf } from '../inventory/registry-of.js';
import { RollcallError } from '../model/errors.js';
import type { Problem } from '../model/test.js';
import type { SourceTree } from '../source/tree.js';
import type { EngineOptions } from './options.js';
import type { Trees } from './revisions.js';

export interface FrameworksInForce {
  registry: Registry;
  problems: Problem[];
}

/** The frameworks for reading one tree: its own definitions, the shared ones, then the registry's. */
export async function frameworksFor(
  tree: SourceTree,
  options: EngineOptions,
  top?: SourceTree,
): Promise<FrameworksInForce> {
  const [repository, shared = []] = await Promise.all([definitionsFor(tree, top), options.sharedDefinitions?.()]);
  const { registry, faults } = await layOverRegistry({ repository, shared }, options, async () =>
    loadBuiltins((await tree.list()).map(({ path }) => path)),
  );
  return { registry, problems: faults.map(problemOf) };
}

/**
 * Definitions never come from the head, so a change can't hide its tests from the review. One that is
 * broken stops every review but that of a change which mends them. `proposed` is what the head has.
 */
export async function frameworksForChange(
  { trusted, head, changed }: Trees,
  options: EngineOptions,
): Promise<FrameworksInForce & { proposed?: Registry }> {
  const sharing = options.sharedDefinitions?.();
  const load = async (tree: SourceTree) => {
    const [repository, shared = []] = await Promise.all([definitionFilesIn(tree), sharing]);
    return layOverRegistry({ repository, shared }, options, () => loadBuiltinsForChange(changed));
  };
  const [{ registry, faults }, proposed] = await Promise.all([
    load(trusted),
    changed.some(isDefinitionPath) ? load(head) : undefined,
  ]);
  const own = (all: Frameworks['faults'] = []) => all.filter(({ origin }) => origin === 'repository');
  const [broken, stillBroken] = [own(faults), own(proposed?.faults)];
  if (broken.length > 0 && (!proposed || stillBroken.length > 0)) {
    throw brokenDefinitions(
      'A framework definition on the base is broken. Only a change that mends it can be reviewed.',
      broken,
    );
  }
  // No change to this repository can mend a shared definition, so that one stops nothing.
  const problems = [...faults.filter(({ origin }) => origin === 'shared'), ...stillBroken].map(problemOf);
  return { registry, problems, proposed: proposed?.registry };
}

/** A definition may extend any built-in framework. Without one, the `relevant` ones are enough. */
async function layOverRegistry(
  files: DefinitionFiles,
  { registry }: EngineOptions,
  relevant: () => Promise<Framework[]>,
) {
  const hasDefinitions = files.repository.length + files.shared.length > 0;
  return loadFrameworks(files, registry ?? registryOf(await (hasDefinitions ? loadBuiltins() : relevant())));
}

export function brokenDefinitions(heading: string, faults: Problem[]): RollcallError {
  const causes = faults.map(({ file, reason }) => `${file}, ${reason}`);
  return new RollcallError('bad-definition', [heading, ...causes].join('\n'));
}

const problemOf = ({ file, reason }: Problem): Problem => ({ file, reason });
