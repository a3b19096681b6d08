import { debug } from '@actions/core';
import { describeError } from '../github/faults.js';
import { allowV8Flags } from '../syntax/v8-flags.js';
import { runAction } from './run.js';
import { createStepLog } from './step-log.js';

allowV8Flags();

const log = createStepLog();
try {
  await runAction(log, process.env);
} catch (error) {
  log.fail(describeError(error));
  if (error instanceof Error && error.stack) debug(error.stack);
}
