// Each test of a project appends its mark to the file that PLAN_LOG names:
//   new-…   changed, so it must run (the base is the project with these marks respelled)
//   also-…  unchanged, but no filter can leave it out, so it runs and a note must say so
//   old-…   unchanged, and new-never-… changed but not runnable: neither may run
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reviewTrees } from '../../src/engine/review.js';
import type { Plan } from '../../src/model/plan.js';
import { planScript } from '../../src/report/plan.js';
import { projectPath, run } from '../../src/runners/process.js';
import { memoryTree } from '../../src/source/memory.js';

export const planProjects = fileURLToPath(new URL('../../test/fixtures/plans/', import.meta.url));

export interface Trial {
  plan: Plan;
  intended: string[];
  ran: string[];
}

interface TrialOptions {
  /** Readies the copy of the project. `scratch` is a folder outside it. */
  prepare?(dir: string, scratch: string): Promise<void>;
  /** Runs the plan's text instead of its argv. */
  inShell?: boolean;
}

/** Plans a project's change, and runs the plan on a copy within `scratch`. */
export async function tryPlan(name: string, scratch: string, { prepare, inShell }: TrialOptions = {}): Promise<Trial> {
  const [dir, log] = [join(scratch, 'project'), join(scratch, 'marks.log')];
  await cp(join(planProjects, name), dir, { recursive: true });
  const files = (await readdir(dir, { recursive: true, withFileTypes: true })).filter((entry) => entry.isFile());
  const paths = files.map((file) => projectPath(dir, join(file.parentPath, file.name)));
  const head = await Promise.all(paths.map(async (path) => [path, await readFile(join(dir, path), 'utf8')] as const));
  const base = head.map(([path, text]) => [path, text.replaceAll('new-', 'was-')]);
  const trees = [memoryTree(Object.fromEntries(base)), memoryTree(Object.fromEntries(head))] as const;
  const { plan, problems } = await reviewTrees(...trees, paths, { plan: true });
  if (!plan || problems.length > 0) throw new Error(`The project can't be read: ${JSON.stringify(problems)}`);

  await prepare?.(dir, scratch);
  await writeFile(log, '');
  const commands = inShell ? [{ cwd: '.', argv: ['sh', '-ec', planScript(plan)] }] : plan.commands;
  for (const { cwd, argv } of commands) {
    const [program = '', ...args] = argv;
    await run(program, args, { cwd: join(dir, cwd), env: { PLAN_LOG: log }, label: argv.join(' ') });
  }
  const marksIn = (text: string) => [...new Set(text.match(/\b(?:new|also|old)-[\w-]+/g))].sort();
  const intended = marksIn(head.map(([, text]) => text).join('\n')).filter((mark) => !/^(old|new-never)-/.test(mark));
  return { plan, intended, ran: marksIn(await readFile(log, 'utf8')) };
}

export function faultsOf({ plan, intended, ran }: Trial): string[] {
  const missed = intended.filter((mark) => !ran.includes(mark));
  const extra = ran.filter((mark) => !intended.includes(mark));
  const isSilent =
    ran.some((mark) => mark.startsWith('also-')) && plan.commands.every(({ notes }) => notes.length === 0);
  return [
    ...(missed.length > 0 ? [`Did not run: ${missed.join(', ')}.`] : []),
    ...(extra.length > 0 ? [`Should not have run: ${extra.join(', ')}.`] : []),
    ...(isSilent ? ['No note says that more tests run.'] : []),
  ];
}
