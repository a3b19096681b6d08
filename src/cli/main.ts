#!/usr/bin/env node
import { CommanderError } from 'commander';
import { RollcallError } from '../model/errors.js';
import { allowV8Flags } from '../syntax/v8-flags.js';
import { createProgram } from './program.js';

allowV8Flags();

// A reader such as `head` may leave early. That is no failure, and the exit code still gives the verdict.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 2;
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    const cause = error instanceof RollcallError ? error.message : error instanceof Error ? error.stack : error;
    process.stderr.write(`rollcall: ${cause}\n`);
    process.exitCode = 2;
  }
}
