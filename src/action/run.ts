import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { info } from '@actions/core';
import { context, getOctokit } from '@actions/github';
import { reviewCommits } from '../engine/review.js';
import { withAcceptance } from '../github/acceptance.js';
import { annotationsOf } from '../github/annotations.js';
import { type Target, targetOf } from '../github/events.js';
import { describeError } from '../github/faults.js';
import { reviewText } from '../report/text.js';
import { verdict } from '../report/wording.js';
import { ownCommentTest } from './identity.js';
import { readInputs } from './inputs.js';
import { setReviewOutputs, setSkippedOutputs } from './outputs.js';
import { type Publisher, publish, publishFailure } from './publish.js';
import { prepareRepository } from './repositories.js';
import type { StepLog } from './step-log.js';

/** The whole step. Throws if no review could be made. */
export async function runAction(log: StepLog, env: NodeJS.ProcessEnv): Promise<void> {
  const inputs = readInputs(context);
  const client = getOctokit(inputs.token);
  const { owner, repo } = context.repo;
  const github = { client, owner, repo, webUrl: `${context.serverUrl}/${owner}/${repo}`, log };
  const publisher = { github, log, inputs, isOwn: ownCommentTest(client) };

  const target = await targetOf(github, context.eventName, context.payload);
  if (target.kind === 'skip') {
    log.info(`Nothing to review: ${target.reason}.`);
    setSkippedOutputs();
    return;
  }

  const { review, annotations } = await reviewTarget(publisher, target, env).catch(async (error: unknown) => {
    await publishFailure(publisher, target, describeError(error));
    throw error;
  });
  info(reviewText(review, { color: false }));
  await setReviewOutputs(review, tempFolder(env), log);
  await publish(publisher, target, review, annotations);
  if (review.conclusion === 'failure') log.fail(`Tests: ${verdict(review)}. The job summary has the list.`);
}

async function reviewTarget({ github, inputs }: Publisher, target: Target, env: NodeJS.ProcessEnv) {
  const places = { checkout: resolve(env.GITHUB_WORKSPACE ?? '', inputs.path), tempFolder: tempFolder(env) };
  const credentials = { url: context.serverUrl, token: inputs.token };
  const { repository, revisions, dispose } = await prepareRepository(github, target, places, { credentials });
  try {
    github.log.info(`Comparing ${revisions.head} with ${revisions.base ?? 'an empty tree'}.`);
    const review = await withAcceptance(github, target, await reviewCommits(repository, revisions, { plan: true }));
    return { review, annotations: await annotationsOf(review, repository.commitTree(revisions.head)) };
  } finally {
    await dispose();
  }
}

function tempFolder(env: NodeJS.ProcessEnv): string {
  return env.RUNNER_TEMP || tmpdir();
}
