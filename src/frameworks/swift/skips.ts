import { type Branch, branchesAround } from '../../languages/directives.js';
import type { FunctionDeclaration } from '../../languages/swift/outline.js';
import type { Workspace } from '../../languages/swift/types.js';
import { combineStatuses, type Status } from '../../model/test.js';

/** What a call does to the test: skips it always, or if its first argument is true, or false; or expects it to fail. */
export type CallEffect = 'skips' | 'skipsIf' | 'skipsUnless' | 'expectsFailure';

export async function branchesOf(path: string, { language, project }: Workspace): Promise<Branch[]> {
  return (await project.outline(language, path))?.branches ?? [];
}

export function statusOfBody(
  { uses, nameOffset }: FunctionDeclaration,
  branches: Branch[],
  calls: Record<string, CallEffect>,
): Status {
  const statuses = uses.map(({ word, offset, certain, condition, wraps }): Status => {
    const effect = calls[word];
    const around = branchesAround(branches, offset, nameOffset);
    if (!effect || around.some(({ compiled }) => compiled === 'never')) return 'active';
    const isAlways = certain && around.length === 0;
    if (effect === 'expectsFailure') return isAlways && wraps !== 'part' ? 'xfail' : 'active';
    if (effect !== 'skips' && condition === undefined) return 'conditional';
    if (effect !== 'skips' && condition !== (effect === 'skipsIf')) return 'active';
    return isAlways ? 'skipped' : 'conditional';
  });
  return combineStatuses(...statuses);
}
