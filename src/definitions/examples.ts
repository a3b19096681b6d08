import { takeInventory } from '../inventory/inventory.js';
import type { Registry } from '../inventory/registry.js';
import { Snapshot } from '../inventory/snapshot.js';
import { memoryTree } from '../source/memory.js';
import type { Definition, Example } from './schema.js';

export interface ExampleResult {
  name: string;
  /** Empty if it passes. */
  differences: string[];
}

/** Scans each example's files with `registry`, which has the definition in force. */
export async function runExamples(definition: Definition, registry: Registry): Promise<ExampleResult[]> {
  const results: ExampleResult[] = [];
  for (const [index, example] of (definition.examples ?? []).entries()) {
    const differences = await differencesOf(example, definition.extends ?? definition.name, registry);
    results.push({ name: example.name ?? `example ${index + 1}`, differences });
  }
  return results;
}

async function differencesOf(example: Example, wanted: string, registry: Registry): Promise<string[]> {
  const { files, problems } = await takeInventory(new Snapshot(memoryTree(example.files), registry));
  const differences = problems.map(({ file, reason }) => `${file}: ${reason}`);
  const missing = example.tests.map(describe);
  for (const { path, framework, tests } of files) {
    if (framework !== wanted) {
      differences.push(`${path}: taken for ${framework}, not ${wanted}`);
      continue;
    }
    for (const test of tests) {
      const index = missing.indexOf(describe(test));
      if (index >= 0) missing.splice(index, 1);
      else differences.push(`found, but not expected: ${describe(test)} at ${path}:${test.line}`);
    }
  }
  return [...differences, ...missing.map((test) => `expected, but not found: ${test}`)];
}

/** As an entry of `tests`, so that it can be pasted there. */
function describe({ suite, name, status, cases }: Example['tests'][number]): string {
  const fields = [
    suite.length > 0 && `suite: ${JSON.stringify(suite)}`,
    `name: ${JSON.stringify(name)}`,
    status !== 'active' && `status: ${status}`,
    cases !== 1 && `cases: ${cases}`,
  ];
  return `{ ${fields.filter(Boolean).join(', ')} }`;
}
