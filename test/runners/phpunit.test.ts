import { expect, it } from 'vitest';
import { parsePhpunitReport } from '../../src/runners/phpunit.js';

const files = { 'Shop\\LampTest': 'tests/LampTest.php' };
const lights = { file: 'tests/LampTest.php', suite: 'LampTest', name: 'testLights' };

it.each([
  '<tests><testCaseClass name="Shop\\LampTest"><testCaseMethod name="testLights"/></testCaseClass></tests>',
  '<testSuite><tests><testClass name="Shop\\LampTest"><testMethod name="testLights"/></testClass></tests></testSuite>',
])('reads the list %s', async (xml) => expect(await parsePhpunitReport(xml, files)).toEqual([lights]));

it('reads skips and data sets from a log', async () => {
  const xml = `<testsuites><testsuite>
    <testcase class="Shop\\LampTest" name="testLights with data set #0"><skipped/></testcase>
    <testcase class="PHPUnit\\Framework\\ErrorTestCase" name="Error"/>
  </testsuite></testsuites>`;
  expect(await parsePhpunitReport(xml, files)).toEqual([{ ...lights, skipped: true }]);
});
