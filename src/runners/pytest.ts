import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { projectPath, run, withTempFolder } from './process.js';
import type { ListedTest, Runner } from './runner.js';

const install = "Install Python and pytest, or activate the project's virtual environment.";
const windows = process.platform === 'win32';

// Tests go by class and name, not by line: an inherited test's line is in another file.
const probe = `
import json, os, sys
sys.path[0] = os.getcwd()
import pytest

class Probe:
    def __init__(self):
        self.tests = {}

    def pytest_collection_finish(self, session):
        for item in session.items:
            if isinstance(item, pytest.Function):
                owner = item.getparent(pytest.Class)
                self.tests[item.nodeid] = {
                    "file": str(item.getparent(pytest.Module).fspath),
                    "suite": owner.name if owner else "",
                    "name": getattr(item, "originalname", None) or item.name,
                }
                if item.get_closest_marker("skip"):
                    self.tests[item.nodeid]["skipped"] = True

    def pytest_runtest_logreport(self, report):
        test = self.tests.get(report.nodeid)
        if test and not hasattr(report, "context"):
            skipped = report.skipped and not hasattr(report, "wasxfail")
            test["skipped"] = test.get("skipped", False) or skipped

probe = Probe()
code = pytest.main(sys.argv[2:], plugins=[probe])
with open(sys.argv[1], "w") as out:
    json.dump(list(probe.tests.values()), out)
sys.exit(code)
`;

/** The project's own virtual environment, unless another is active; else the Python on the path. */
export function pythonFor(dir: string): string {
  const environments = [process.env.VIRTUAL_ENV, '.venv', 'venv'].filter((folder) => folder !== undefined);
  const interpreters = environments.map((folder) =>
    resolve(dir, folder, windows ? 'Scripts/python.exe' : 'bin/python'),
  );
  return interpreters.find((path) => existsSync(path)) ?? (windows ? 'python' : 'python3');
}

/** Runs a script that writes its list, as JSON, to the file that its first argument names. */
export function listWithPython(dir: string, label: string, source: string, args: string[], accept: number[]) {
  return withTempFolder(async (folder): Promise<ListedTest[]> => {
    const [script, output] = [join(folder, 'probe.py'), join(folder, 'tests.json')];
    await writeFile(script, source);
    const env = { PYTHONDONTWRITEBYTECODE: '1' };
    const { stderr } = await run(pythonFor(dir), [script, output, ...args], { cwd: dir, env, install, accept, label });
    if (!existsSync(output)) throw new RollcallError('runner-failed', `${label} listed nothing:\n${stderr.trim()}`);
    const tests: ListedTest[] = JSON.parse(await readFile(output, 'utf8'));
    return tests.map((test) => ({ ...test, file: projectPath(dir, test.file) }));
  });
}

export const pytest: Runner = {
  framework: 'pytest',
  async version(dir) {
    const code = 'import pytest; print(pytest.__version__)';
    const { stdout } = await run(pythonFor(dir), ['-c', code], { cwd: dir, install, accept: [0, 1], label: 'Python' });
    if (!stdout.trim()) throw new RollcallError('runner-missing', `pytest was not found. ${install}`);
    return `pytest ${stdout.trim()}`;
  },
  async list(dir, { args = [], runBodies = false } = {}) {
    await pytest.version(dir);
    // 1: some tests failed. 5: there are none.
    const flags = ['-q', ...(runBodies ? [] : ['--collect-only'])];
    return withTempFolder((cache) =>
      listWithPython(dir, 'pytest', probe, [...flags, '-o', `cache_dir=${cache}`, ...args], [0, 1, 5]),
    );
  },
};
