import { type Branch, limitingBranch } from '../languages/directives.js';
import { combineStatuses, type Status, type Test } from '../model/test.js';

/** A test's status once `#if` directives have their say. `offsets` are where each copy of it stands in `file`. */
export function asCompiled(
  status: Status,
  file: string,
  branches: Branch[],
  offsets: number[],
): Pick<Test, 'status' | 'excludedBy'> {
  const branch = limitingBranch(branches, offsets);
  if (branch?.compiled !== 'never') return { status: combineStatuses(status, branch && 'conditional') };
  const reason = `the code under ${branch.directive} is never compiled`;
  return { status: 'excluded', excludedBy: { file, line: branch.line, reason } };
}
