import { expect } from 'vitest';
import { reviewEdit } from './trees.js';

/** The plan for a change that edits every test with `new` in its body; the base has `was` there. */
export async function planFor(files, options = {}) {
  const base = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/\bnew\b(?![ (])/g, 'was')]),
  );
  const { plan, problems } = await reviewEdit(base, files, { ...options, plan: true });
  expect(problems).toEqual([]);
  return plan;
}

/** Each command as `cwd: words`, followed by its notes after `#`. */
export async function commandsFor(files, options?) {
  const { commands } = await planFor(files, options);
  return commands.flatMap(({ cwd, argv, notes }) => [`${cwd}: ${argv.join(' ')}`, ...notes.map((note) => `# ${note}`)]);
}
