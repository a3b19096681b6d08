import type { TestDefinition } from '../frameworks/definition.js';
import type { Framework } from '../frameworks/framework.js';
import type { ChosenFile } from '../frameworks/run/planner.js';
import { entriesAt } from '../inventory/affected.js';
import { examine } from '../inventory/examine.js';
import { publicTest } from '../inventory/inventory.js';
import type { Snapshot } from '../inventory/snapshot.js';
import { RollcallError } from '../model/errors.js';
import { groupBy } from '../model/groups.js';
import type { Plan } from '../model/plan.js';
import type { Change } from '../model/review.js';
import { canRun, type LocatedTest, type Test } from '../model/test.js';

/** The commands that run the tests which `changes` added or changed, and which can run at `head`. */
export async function planChanges(changes: Change[], head: Snapshot): Promise<Plan> {
  const wanted = changes.flatMap(({ after }) => (after && canRun(after) ? [after] : []));
  const byFile = groupBy(wanted, ({ file }) => file);
  const found = await head.visit(await entriesAt([...byFile.keys()], head), (path) =>
    choose(path, byFile.get(path) ?? [], head),
  );
  const plan: Plan = { commands: [], tests: wanted.length, unplanned: [] };
  for (const [framework, files] of groupBy(found.flat(), ({ framework }) => framework)) {
    const reasons = new Map<string, string>();
    for (const result of await planFramework(framework, files, head)) {
      if ('reason' in result) reasons.set(result.path, result.reason);
      else {
        const { folder, argv, notes } = result;
        plan.commands.push({ cwd: folder || '.', argv, framework: framework.name, notes: [...new Set(notes)] });
      }
    }
    for (const { path: file, chosen } of files) {
      const reason = reasons.get(file);
      if (reason === undefined) continue;
      for (const test of chosen) plan.unplanned.push({ file, framework: framework.name, ...publicTest(test), reason });
    }
  }
  return { ...plan, tests: plan.tests - plan.unplanned.length };
}

async function choose(path: string, wanted: LocatedTest[], head: Snapshot) {
  const keyOf = (framework: string, { line, suite, name }: Test) => JSON.stringify([framework, line, suite, name]);
  const keys = new Set(wanted.map((test) => keyOf(test.framework, test)));
  const { claims, files } = await examine(path, head);
  return claims.flatMap(({ definition: framework, collection }): (ChosenFile & { framework: Framework })[] => {
    const tests = files.find((file) => file.framework === framework.name)?.tests ?? [];
    const isChosen = (test: TestDefinition) => keys.has(keyOf(framework.name, test));
    const chosen = tests.filter(isChosen);
    const others = tests.filter((test) => !isChosen(test));
    return chosen.length > 0 ? [{ path, framework, chosen, others, scope: collection?.scope }] : [];
  });
}

/** A plan is an extra, so a fault in making it must not cost the review. */
async function planFramework({ name, run }: Framework, files: ChosenFile[], head: Snapshot) {
  const none = (reason: string) => files.map(({ path }) => ({ path, reason }));
  try {
    return run ? await run(files, head) : none(`the definition of ${name} has no run command`);
  } catch (error) {
    if (error instanceof RollcallError || !(error instanceof Error) || error.name === 'AbortError') throw error;
    return none(`Rollcall failed to make the command: ${error.message}`);
  }
}
