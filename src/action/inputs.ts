import { getInput } from '@actions/core';
import { RollcallError } from '../model/errors.js';

export interface Inputs {
  token: string;
  check: boolean;
  checkName: string;
  comment: boolean;
  commentKey: string;
  path: string;
}

/** An input given as an empty string, as an unset variable makes it, takes its default. */
export function readInputs(job: { workflow?: string; job?: string }): Inputs {
  const token = getInput('github-token');
  if (token === '') {
    throw new RollcallError('bad-input', "The input github-token is empty. Leave it out to use the workflow's token.");
  }
  return {
    token,
    check: readSwitch('check'),
    checkName: getInput('check-name') || 'Rollcall',
    comment: readSwitch('comment'),
    commentKey: getInput('comment-key') || `${job.workflow}/${job.job}`,
    path: getInput('path') || '.',
  };
}

function readSwitch(name: string): boolean {
  const value = getInput(name) || 'true';
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new RollcallError('bad-input', `The input ${name} must be true or false, not "${value}".`);
}
