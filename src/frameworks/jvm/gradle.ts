import type { Project } from '../../languages/language.js';
import { escapeRegExp } from '../../model/regexp.js';
import { folderOf, joinPath } from '../../source/paths.js';
import { lineAt, readConfigFile } from '../config-file.js';
import type { Dependencies } from '../manifest.js';
import type { ConfigScope, PathPattern } from '../scope.js';
import { antPattern, namesSuite, type Selection } from './selection.js';

const stringOrComment = /(?<!\\)"(?:[^"\\\n]|\\.)*"|(?<!\\)'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const testTask =
  /^(?:(?:tasks\.)?test|tasks\.(?:named|getByName)(?:<Test>)?\(["']test["'][^)]*\)|tasks\.withType(?:<Test>(?:\(\))?|\(Test[^)]*\)))(?:\.configure(?:Each)?)?$/;
/** Another test task may well run what this one leaves out. */
const otherTestTask =
  /type: *Test\b|(?:register|create|task)(?:<Test>|\([^)\n]{0,200}, *Test\b)|(?:registering|creating)\(Test\b|JvmTestSuite/;
const filterCall = /^(?:filter\.)?(include|exclude|includeTestsMatching|excludeTestsMatching)\b(.*)$/s;

interface Statement {
  text: string;
  offset: number;
  /** The heads of the blocks around it, outermost first. */
  within: string[];
}

function withoutComments(script: string): string {
  return script.replace(stringOrComment, (token) => (token.startsWith('/') ? token.replace(/[^\n]/g, ' ') : token));
}

export function gradleDependencies(script: string): Dependencies {
  const text = withoutComments(script);
  const coordinates =
    /["']([\w.-]+):([\w.-]+)(?::([^"'\n]*))?["']|\bgroup *[:=] *["']([\w.-]+)["'], *name *[:=] *["']([\w.-]+)["']|\bkotlin\("([\w-]+)"/g;
  return [...text.matchAll(coordinates)].map(([, group, artifact, version = '', named, name, kotlin]) => [
    kotlin ? `org.jetbrains.kotlin:kotlin-${kotlin}` : `${group ?? named}:${artifact ?? name}`,
    version,
  ]);
}

/** The filters of the `test` task that are written as plain strings, under no condition. */
export async function readGradle(file: string, project: Project): Promise<Selection | undefined> {
  const text = await readConfigFile(project, file, withoutComments);
  if (text === undefined || otherTestTask.test(text)) return undefined;
  const calls = statementsOf(text).flatMap(({ text: statement, offset, within }) => {
    const [, setting, rest = ''] = filterCall.exec(statement) ?? [];
    const [task = '', ...inner] = within[0] === 'tasks' ? [`tasks.${within[1]}`, ...within.slice(2)] : within;
    if (!setting || !testTask.test(task)) return [];
    const strings = rest.match(stringOrComment) ?? [];
    const isPlain =
      inner.every((head) => head === 'filter') &&
      strings.length > 0 &&
      /^[\s(),[\]]*$/.test(rest.replace(stringOrComment, '')) &&
      !/"[^"]*(?<!\\)\$[\w{]/.test(rest);
    return {
      setting,
      line: lineAt(text, offset),
      values: isPlain ? strings.map((string) => string.slice(1, -1).replaceAll('\\$', '$')) : undefined,
    };
  });
  const scopeOf = (suffix: string, translate: (written: string) => string): ConfigScope => {
    const named = (setting: string) => calls.filter((call) => call.setting === setting + suffix);
    const patterns = (setting: string) =>
      named(setting).flatMap(({ values = [], line }) =>
        values.map(
          (written): PathPattern => ({
            kind: 'regex',
            value: translate(written),
            file,
            line,
            setting: setting + suffix,
            written,
          }),
        ),
      );
    const isKnown =
      named('include').length > 0 && named('include').every(({ values }) => values && !values.some(namesSuite));
    return {
      origin: { file, line: 1 },
      base: '',
      include: isKnown ? patterns('include') : undefined,
      exclude: patterns('exclude'),
    };
  };
  return {
    sources: [joinPath(folderOf(file), 'src/test')],
    classes: [scopeOf('', (written) => antPattern(written.replace(/\/$/, '/**')))],
    methods: calls.length > 0 ? [scopeOf('TestsMatching', namePattern)] : [],
  };
}

/** It may name a package, a class or a method. One that starts with a capital starts at the class's simple name. */
function namePattern(written: string): string {
  const pattern = written.split('*').map(escapeRegExp).join('.*');
  return `^/${/^[A-Z]/.test(written) ? '(?:[a-z]\\w*\\.)*' : ''}${pattern}(?:[.$].*)?$`;
}

function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let within: string[] = [];
  let start = 0;
  for (const { 0: token, index } of `${text}\n`.matchAll(
    new RegExp(`${stringOrComment.source}|[,(]\\s*\\n|[{};\\n]`, 'g'),
  )) {
    if (token.length > 1) continue;
    const written = text.slice(start, index);
    if (written.trim()) {
      const previous = statements.at(-1)?.text ?? '';
      const isBareBranch = text[start - 1] === '\n' && /^(?:else$|(?:else )?if\b.*\)$)/.test(previous);
      statements.push({ text: written.trim(), offset: start, within: isBareBranch ? [...within, previous] : within });
    }
    if (token === '{') within = [...within, written.trim()];
    if (token === '}') within = within.slice(0, -1);
    start = index + 1;
  }
  return statements;
}
