import { describe, expect, it } from 'vitest';
import { listTests, scanFiles } from '../../support/trees.js';

const method = '\n  def test_a(self):\n    self.assertEqual(1, one())\n';
const testCase = `import unittest\nclass A(unittest.TestCase):${method}`;

describe('unittest', () => {
  it.each([
    'from django.test import TestCase as Base',
    'from rest_framework.test import APITestCase as Base',
    'from vendor.kit import Harness as Base',
    'from .base import Base',
  ])('finds a TestCase through %j', async (line) => {
    const { files } = await scanFiles({
      'shop/base.py': 'from django import test\nclass Base(test.TransactionTestCase): pass\n',
      'shop/tests.py': `${line}\nclass Orders(Base):${method}`,
    });
    expect(files).toMatchObject([{ framework: 'unittest', tests: [{ suite: ['Orders'], status: 'active' }] }]);
  });

  it('takes no mixin for a TestCase', async () => {
    const source = `from vendor import TestCaseMixin\nclass Checks(TestCaseMixin):${method}`;
    expect(await listTests({ 'test_a.py': source })).toEqual([]);
  });

  it('lists a mixin that is named like a test only where pytest would run it', async () => {
    const source = `import unittest\nclass TestMixin:${method}class A(TestMixin, unittest.TestCase): pass\n`;
    expect(await listTests({ 'test_a.py': source })).toEqual(['A > test_a']);
    expect(await listTests({ 'test_a.py': source, 'pytest.ini': '' })).toEqual(['TestMixin > test_a', 'A > test_a']);
  });

  it('leaves a file that also has plain tests to pytest', async () => {
    const { files } = await scanFiles({ 'test_a.py': `${testCase}def test_b(): pass\n` });
    expect(files).toMatchObject([{ framework: 'pytest', tests: [{ name: 'test_a' }, { name: 'test_b' }] }]);
  });

  it('reads a script of any name', async () => {
    expect(await listTests({ 'run.py': `${testCase}unittest.main()\n` })).toEqual(['A > test_a']);
  });

  it('follows pytest’s config', async () => {
    const files = { 'old/test_a.py': testCase, 'pytest.ini': '[pytest]\naddopts = --ignore old\n' };
    expect(await listTests(files)).toEqual(['A > test_a [excluded]']);
  });

  it.each([
    ['from parameterized import parameterized', 'parameterized.expand([(1,), (2,)])', ' x2'],
    ['import ddt', 'ddt.data(1, 2, 3)', ' x3'],
    ['import ddt', 'ddt.file_data("rows.json")', ' x?'],
    ['from unittest import mock', 'mock.patch("os.stat")', ''],
    ['from django.test import skipUnlessDBFeature', 'skipUnlessDBFeature("json")', ' [conditional]'],
    ['from unittest.case import skipUnless', 'skipUnless(False, "")', ' [skipped]'],
  ])('%s, @%s', async (line, decorator, outcome) => {
    const source = `import unittest\n${line}\nclass A(unittest.TestCase):\n  @${decorator}\n  def test_a(self, x): pass\n`;
    expect(await listTests({ 'test_a.py': source })).toEqual([`A > test_a${outcome}`]);
  });

  it('sees an inherited test that is skipped by a call', async () => {
    const source = `${testCase}class B(A):\n  test_a = unittest.skip("")(A.test_a)\n`;
    expect(await listTests({ 'test_a.py': source })).toEqual(['A > test_a', 'B > test_a [skipped]']);
  });
});
