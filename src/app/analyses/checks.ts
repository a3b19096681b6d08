import { type CheckResult, failureResult } from '../../github/check-result.js';
import { type Check, checkFor, completeCheck, findCheck, postCheck, startCheck } from '../../github/check-run.js';
import { type GitHub, type Id, withRetries } from '../../github/client.js';
import { type Analysis, isAboutPush } from './analysis.js';

const checkName = 'Rollcall';

const remedy = 'To try again, choose **Re-run** on this check, or push another commit.';

// Not neutral, which would satisfy a required check for a commit that nobody has reviewed.
const supersededResult: CheckResult = {
  conclusion: 'cancelled',
  title: 'Superseded by a newer commit',
  summary: 'A newer commit arrived before this one had been reviewed.',
  annotations: [],
};

export function isPushCheck(name: string): boolean {
  return name === checkFor({ kind: 'push', head: '' }, checkName).name;
}

/** Takes up the check run of an earlier attempt, if there is one. */
export async function openCheck(github: GitHub, analysis: Analysis, head: string, isRepeat: boolean): Promise<Id> {
  const check = checkOf(analysis, head);
  const existing = isRepeat ? await withRetries(github, () => findCheck(github, check)) : undefined;
  return existing?.id ?? startCheck(github, check);
}

/** Completes the check run of an analysis that failed or was superseded. A verdict that was given stays. */
export async function closeCheck(github: GitHub, analysis: Analysis, head: string): Promise<void> {
  const check = checkOf(analysis, head);
  const result = analysis.failure === null ? supersededResult : failureResult(analysis.failure, remedy);
  const existing = await withRetries(github, () => findCheck(github, check));
  if (existing && existing.status !== 'completed') await completeCheck(github, existing.id, result);
  if (!existing && analysis.failure !== null) await postCheck(github, check, result);
}

function checkOf({ id, request }: Analysis, head: string): Required<Check> {
  return { ...checkFor({ kind: isAboutPush(request) ? 'push' : 'pull-request', head }, checkName), externalId: id };
}
