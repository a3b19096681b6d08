import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runJob } from '../support/fake-github-job.js';
import { shop, spec } from './shop.js';

it('offers the plan as outputs, and folds it into the comment', async () => {
  const { fake, onPull } = await shop({ 'cart.test.js': spec('adds', 'refunds', 'pays') });
  const { outputs } = await runJob(fake, onPull);
  const argv = ['npm', 'exec', '--no', '--', 'vitest', 'run', 'cart.test.js', '--testNamePattern=^ ?pays$'];
  expect(JSON.parse(outputs.plan)).toEqual({ commands: [{ cwd: '.', argv }] });
  const script = readFileSync(outputs['plan-script'], 'utf8');
  expect(script).toContain("npm exec --no -- vitest run cart.test.js '--testNamePattern=^ ?pays$'\n");
  expect(fake.comments[0].body).toContain(
    `<summary>Run 1 added or changed test</summary>\n\n\`\`\`sh\n${script}\`\`\``,
  );
});

it('leaves a plan that is too long for an output to the script', async () => {
  const titles = Array.from({ length: 450 }, (_, index) => `${index} ${'long'.repeat(250)}`);
  const { fake, onPull } = await shop({ 'cart.test.js': spec('adds', 'refunds', ...titles) });
  const job = await runJob(fake, onPull);
  expect(job).toMatchObject({
    status: 0,
    outputs: { plan: '' },
    commands: [expect.stringMatching(/^::warning::The plan is too long/)],
  });
  expect(readFileSync(job.outputs['plan-script'], 'utf8')).toContain(titles.at(-1));
});
