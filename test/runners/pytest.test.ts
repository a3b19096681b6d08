import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { withTempFolder } from '../../src/runners/process.js';
import { pytest, pythonFor } from '../../src/runners/pytest.js';

afterEach(() => vi.unstubAllEnvs());

it('prefers the active virtual environment to the project’s own', () =>
  withTempFolder(async (dir) => {
    const [own, active] = ['.venv', 'active'].map((name) => {
      const path = join(dir, name, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, '');
      return path;
    });
    vi.stubEnv('VIRTUAL_ENV', undefined);
    expect(pythonFor(dir)).toBe(own);
    vi.stubEnv('VIRTUAL_ENV', join(dir, 'active'));
    expect(pythonFor(dir)).toBe(active);
  }));

it('says what to install if there is no Python', () =>
  withTempFolder(async (dir) => {
    vi.stubEnv('VIRTUAL_ENV', undefined);
    vi.stubEnv('PATH', dir);
    await expect(pytest.list(dir)).rejects.toMatchObject({
      code: 'runner-missing',
      message: expect.stringContaining('Install Python and pytest'),
    });
  }));
