import { describe, expect, it } from 'vitest';
import { listChanges, listTests, reviewEdit, scanFiles } from '../../support/trees.js';

const project = (items, root = '<Project Sdk="Microsoft.NET.Sdk">') =>
  `${root}\n<ItemGroup>\n${items}\n</ItemGroup>\n</Project>`;
const theory = { 'App/A.cs': 'public class A { [Theory] public void M(int a) {} }' };

describe('detection', () => {
  it.each([
    [{ 'App/App.csproj': project('<PackageReference Include="NUnit" />') }, ['nunit']],
    [{ 'App/App.csproj': project('<PackageReference Include="xunit.v3" />') }, ['xunit']],
    [{ 'App/packages.config': '<packages><package id="NUnit" version="3.0" /></packages>' }, ['nunit']],
    [{ 'Directory.Build.props': project('<Using Include="NUnit.Framework" />', '<Project>') }, ['nunit']],
    [{ 'App/Any.cs': 'global using NUnit.Framework;' }, ['nunit']],
    [{ 'Other/Any.cs': 'global using NUnit.Framework;', 'Other/Other.csproj': project('') }, ['xunit']],
  ])('%j', async (files, expected) => {
    expect((await scanFiles({ ...theory, ...files })).files.map(({ framework }) => framework)).toEqual(expected);
  });

  it("leaves TUnit's tests", async () => {
    const files = {
      'A.cs': 'public class A { [Test] public void M() {} }',
      'A.csproj': project('<PackageReference Include="TUnit" />'),
    };
    expect(await listTests(files)).toEqual([]);
  });

  it('reads Fixtures, but not build output', async () => {
    const source = (name) => `public class ${name} { [Fact] public void M() {} }`;
    expect(await listTests({ 'Fixtures/A.cs': source('A'), 'obj/B.cs': source('B') })).toEqual(['A > M']);
  });

  it('follows a change of global usings', async () => {
    const files = {
      'Base.cs': 'namespace Shared; public abstract class Base { [Fact] public void M() {} }',
      'ATests.cs': 'public class A : Base {}',
      'Usings.cs': 'global using Shared;',
    };
    expect(await listChanges(files, { 'Usings.cs': '' })).toEqual(['removed M']);
  });
});

describe('Compile items', () => {
  const tests = { 'App/Old/A.cs': 'public class A { [Fact] public void M() {} }' };

  it.each([
    [project('<Compile Remove="old\\**" />'), 'excluded'],
    [project('<Compile Remove="B.cs;**/A.cs" />'), 'excluded'],
    [project('<Compile Remove="*.cs" />'), 'active'],
    [project('<!-- <Compile Remove="Old/**" /> -->'), 'active'],
    [project(`<Compile Remove="Old/**" Condition="'$(OS)' == 'Unix'" />`), 'active'],
    [project('<Compile Remove="Old/**" /><Compile Include="Old/A.cs" />'), 'active'],
    [project('<Compile Include="B.cs" />'), 'active'],
    [project('<Compile Include="B.cs" />', '<Project>'), 'excluded'],
    [project('<Compile Include="Old\\A.cs" />', '<Project>'), 'active'],
    [project('<Compile Include="$(Sources)" />', '<Project>'), 'active'],
  ])('%s', async (text, status) => {
    expect((await scanFiles({ ...tests, 'App/App.csproj': text })).files[0].tests[0].status).toBe(status);
  });

  it('points at the line that excludes', async () => {
    const { changes } = await reviewEdit(
      { ...tests, 'App/App.csproj': project('') },
      { 'App/App.csproj': project('<Compile Remove="Old/**" />') },
    );
    expect(changes).toMatchObject([
      { kinds: ['excluded'], after: { excludedBy: { file: 'App/App.csproj', line: 3 } } },
    ]);
  });

  it('reports a malformed project, and excludes nothing', async () => {
    const { files, problems } = await scanFiles({ ...tests, 'App/App.csproj': '<Project><Compile Remove="**">' });
    expect(problems.map(({ file }) => file)).toEqual(['App/App.csproj']);
    expect(files[0].tests[0].status).toBe('active');
  });
});
