import { writeFileSync } from 'node:fs';
import * as z from 'zod';
import { definitionSchema } from '../../src/definitions/schema.js';
import { builtinFrameworks } from '../../src/frameworks/builtin.js';
import { rulesOf } from '../../src/policy/rules.js';
import { policySchema } from '../../src/policy/schema.js';

/** Publishes, for editors, the schemas that Rollcall itself validates with. */
export function writeSchemas(): void {
  const ruleIds = rulesOf(builtinFrameworks).map(({ id }) => id);
  const schemas = {
    'rollcall.schema.json': policySchema(ruleIds, true).meta({ title: 'Rollcall policy' }),
    'framework.schema.json': definitionSchema.meta({ title: 'Rollcall framework definition' }),
  };
  for (const [file, schema] of Object.entries(schemas)) {
    writeFileSync(file, `${JSON.stringify(z.toJSONSchema(schema, { target: 'draft-7', io: 'input' }), null, 2)}\n`);
  }
}
