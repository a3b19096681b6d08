import { describe, expect, it } from 'vitest';
import { fnmatch } from '../../../src/frameworks/python/fnmatch.js';
import { listChanges, listTests, scanFiles } from '../../support/trees.js';

const project = {
  'tests/test_fast.py': 'def test_fast():\n  assert fast()\n',
  'tests/heavy/test_slow.py': 'import pytest\n@pytest.mark.slow\ndef test_slow():\n  assert slow()\n',
};

async function exclusions(files) {
  const inventory = await scanFiles({ ...project, ...files });
  expect(inventory.problems).toEqual([]);
  return inventory.files
    .flatMap((file) => file.tests)
    .flatMap(({ name, excludedBy }) => (excludedBy ? `${name} ${excludedBy.file}:${excludedBy.line}` : []));
}

describe('exclusions', () => {
  it.each([
    ['pytest.ini', '[pytest]\naddopts =\n  -q\n  # --ignore=tests/heavy\n  --ignore=tests/heavy/', 5],
    ['.pytest.ini', '[pytest]\r\naddopts = --ignore ./tests/heavy\r\n', 2],
    ['tox.ini', '[tox]\nenvlist = py\n[pytest]\nnorecursedirs = .git hea*', 4],
    ['setup.cfg', '[tool:pytest]\ntestpaths: tests/test_fast.py', 2],
    ['pytest.toml', '[pytest]\naddopts = [\n  "--ignore-glob",\n  "*/heavy",\n]', 4],
    ['.pytest.toml', '[pytest]\npython_files = ["*fast.py"]', 2],
    ['pyproject.toml', '[tool.pytest]\ntestpaths = ["tests/*_fast.py"]', 2],
    ['pyproject.toml', '[tool.pytest.ini_options]\n\naddopts = "--deselect tests/heavy/test_slow.py::test_s"', 3],
    ['pytest.ini', '[pytest]\naddopts = -m "not (slow or flaky)"', 2],
    ['pytest.ini', "[pytest]\naddopts = -k 'not SLOW'", 2],
    ['pytest.ini', '[pytest]\naddopts = -o norecursedirs=tests/heavy', 2],
    ['conftest.py', '\ncollect_ignore = ["tests/heavy"]', 2],
    ['tests/conftest.py', 'collect_ignore = []\ncollect_ignore.append("heavy/test_slow.py")', 2],
    ['tests/conftest.py', 'collect_ignore_glob = [\n  "*_slow.py",\n]\nif X:\n  collect_ignore_glob += ["*"]', 2],
  ])('%s with %j', async (file, text, line) => {
    expect(await exclusions({ [file]: text })).toEqual([`test_slow ${file}:${line}`]);
    expect(await listChanges(project, { [file]: text })).toEqual(['excluded test_slow']);
  });

  it.each([
    ['no test path exists', { 'pytest.ini': '[pytest]\ntestpaths = gone' }],
    ['test paths are packages', { 'pytest.ini': '[pytest]\naddopts = --pyargs\ntestpaths = tests/heavy' }],
    [
      'a test path is also ignored',
      { 'pytest.ini': '[pytest]\ntestpaths = tests\nnorecursedirs = tests\naddopts = --ignore=tests' },
    ],
    ['another file comes first', { 'pytest.ini': '', 'tox.ini': '[pytest]\nnorecursedirs = heavy' }],
    ['the section is not pytest’s', { 'setup.cfg': '[flake8]\n# pytest\nnorecursedirs = heavy' }],
    ['the entry is conditional', { 'conftest.py': 'if OLD:\n  collect_ignore = ["tests/heavy"]' }],
    ['the expression is malformed', { 'pytest.ini': '[pytest]\naddopts = -m "not (slow"' }],
    [
      'a hook may add the mark',
      { 'pytest.ini': '[pytest]\naddopts = -m unit', 'conftest.py': 'def pytest_collection_modifyitems(items): pass' },
    ],
  ])('none where %s', async (_, files) => {
    expect(await exclusions(files)).toEqual([]);
  });

  it('cover the folders that pytest skips by default', async () => {
    const files = { 'pytest.ini': '[pytest]', 'tests/build/test_b.py': 'def test_b(): pass' };
    expect(await exclusions(files)).toEqual(['test_b pytest.ini:1']);
  });

  it('cover a file that is renamed out of the pattern', async () => {
    const edits = { 'tests/test_fast.py': null, 'tests/fast.py': project['tests/test_fast.py'] };
    const [change, ...others] = await listChanges(project, edits);
    expect([change?.split(/[+ ]/).sort(), others]).toEqual([['excluded', 'moved', 'test_fast'], []]);
  });
});

describe('settings', () => {
  it('name the tests', async () => {
    const files = {
      'pytest.ini': '[pytest]\npython_files = *_spec.py\npython_classes = Describe\npython_functions = it_ *_works',
      'cart_spec.py':
        'class DescribeCart:\n  def it_adds(self): pass\n  def sum_works(self): pass\n  def test_a(self): pass',
    };
    expect(await listTests(files)).toEqual(['DescribeCart > it_adds', 'DescribeCart > sum_works']);
  });

  it('add to the import path, and can turn imported tests off', async () => {
    const files = { 'test_a.py': 'from kit import test_kit', 'tools/kit.py': 'def test_kit(): pass' };
    const config = '[pytest]\npythonpath = tools\n';
    expect(await listTests({ ...files, 'pytest.ini': config })).toEqual(['test_kit']);
    expect(await listTests({ ...files, 'pytest.ini': `${config}collect_imported_tests = false` })).toEqual([]);
  });

  it('that don’t parse are a problem, and exclude nothing', async () => {
    const { files, problems } = await scanFiles({ ...project, 'pyproject.toml': '[tool.pytest\ntestpaths = [' });
    expect(problems.map((problem) => problem.file)).toEqual(['pyproject.toml']);
    expect(files.flatMap((file) => file.tests.map((test) => test.status))).toEqual(['active', 'active']);
  });
});

it.each([
  ['*.py', 'a/b.py', true],
  ['a?[0-9][!x]', 'ab1y', true],
  ['a[!x]', 'ax', false],
  ['*a*b', 'xaxbab', true],
  ['(a[', '(a[', true],
  ['[z-a]', 'b', false],
  [`${'*a'.repeat(40)}b`, 'a'.repeat(200), false],
])('fnmatch %s against %s', (pattern, text, expected) => {
  expect(fnmatch(pattern)(text)).toBe(expected);
});

it.each([
  ['python_functions = check_*', ['excluded test_open', 'excluded test_shut']],
  ['python_classes = *Suite', ['excluded test_shut']],
])('excludes the tests whose default names %s drops', async (setting, changes) => {
  const door = 'def test_open():\n  assert opens()\nclass TestDoor:\n  def test_shut(self):\n    assert shuts()\n';
  expect(await listChanges({ 'test_door.py': door }, { 'pytest.ini': `[pytest]\n${setting}\n` })).toEqual(changes);
});
