import { run } from '../../src/runners/process.js';
import { listWithPython, pythonFor } from '../../src/runners/pytest.js';
import type { Recording } from './shared/recording.js';

const probe = `
import json, os, sys, unittest

def cases(suite):
    for test in suite:
        yield from cases(test) if isinstance(test, unittest.TestSuite) else [test]

def entry(test):
    result = unittest.TestResult()
    unittest.TestSuite([test]).run(result)
    file = sys.modules[type(test).__module__].__file__
    return {"file": file, "suite": type(test).__name__, "name": test._testMethodName, "skipped": bool(result.skipped)}

loader = unittest.TestLoader()
found = list(cases(loader.discover(os.getcwd())))
if loader.errors:
    sys.exit("".join(loader.errors))
with open(sys.argv[1], "w") as out:
    json.dump([entry(test) for test in found], out)
`;

export const recording: Recording = {
  runner: {
    framework: 'unittest',
    version: async (dir) => `unittest of ${(await run(pythonFor(dir), ['--version'], { cwd: dir })).stdout.trim()}`,
    list: (dir) => listWithPython(dir, 'unittest', probe, [], [0]),
  },
};
