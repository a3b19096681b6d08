import type { Command } from 'commander';
import { explain } from '../../engine/explain.js';
import { explanationMarkdown } from '../../report/markdown.js';
import { explanationText } from '../../report/text.js';
import { definitionOptions } from '../definitions.js';
import { formatOption, json, print, textStyle } from '../terminal.js';

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say which framework a file belongs to and on what evidence, or why none')
    .argument('<file>', 'a source file')
    .addOption(formatOption())
    .action(async (file: string, { format }: { format: string }, command) => {
      const explanation = await explain(file, await definitionOptions(command));
      if (format === 'json') print(json(explanation));
      else print(format === 'markdown' ? explanationMarkdown(explanation) : explanationText(explanation, textStyle()));
    });
}
