import type { AssertionLibrary } from './library.js';

type Libraries = Record<string, AssertionLibrary>;

const javascript: Libraries = {
  'Jest and Vitest': {
    subjects: ['expect', 'expect.soft', 'expect.poll', 'expect.element', 'expectTypeOf'],
    wildcards: ['expect.any', 'expect.anything', 'expect.*Containing', 'expect.stringMatching'],
    inert: ['expect.assertions', 'expect.hasAssertions', 'expect.extend', 'jest.*', 'vi.*'],
  },
  Playwright: {
    exact: ['toHaveText', 'toHaveValue', 'toHaveTitle', 'toHaveURL', 'toHaveScreenshot'],
    partial: ['toContainText'],
    loose: ['toBeVisible', 'toBeAttached', 'toBeInTheDocument'],
    inert: ['waitForTimeout'],
  },
  Chai: { verbs: ['should'], calls: ['should.*'] },
  Sinon: { wildcards: ['sinon.match', 'match.*'] },
  'node:assert': {
    functions: ['equal', 'ok', 'not*Equal', 'throws', 'rejects', 'doesNot*', 'ifError', 'match'],
    calls: ['assert*', 'assert.*', 'assert.strict.*', 'strictEqual', 'deepStrictEqual', 'deepEqual'],
  },
  'AVA and tap': { receivers: ['t'] },
  SuperTest: { verbs: ['expect'] },
  JavaScript: { failures: ['fail', 'expect.unreachable'], inert: ['console.*', 'setTimeout', 'sleep'] },
};

const python: Libraries = {
  pytest: {
    calls: ['assert*', 'raises', 'pytest.warns', 'pytest.deprecated_call'],
    failures: ['fail'],
  },
  'unittest.mock': {
    verbs: ['assert_called*', 'assert_not_*', 'assert_awaited*', 'assert_any_*', 'assert_has_*'],
    wildcards: ['ANY'],
  },
  Python: {
    swallowers: ['suppress'],
    inert: ['pass', 'print', 'pprint', 'print_exc', 'log*.*', 'warnings.warn', 'sleep'],
  },
};

const goHandles = ['t', 'tt', 'tb', 'b', 'f', 'T'];

const go: Libraries = {
  testing: {
    failures: goHandles
      .flatMap((handle) => [`${handle}.Error*`, `${handle}.Fatal*`, `${handle}.Fail`, `${handle}.FailNow`])
      .concat('panic'),
    inert: [
      'Log',
      'Logf',
      'Helper',
      'Parallel',
      'Skip*',
      'fmt.*',
      'log.Print*',
      'print',
      'println',
      'Sleep',
      'recover',
    ],
    demonstrations: ['Example*', 'Benchmark*', 'Fuzz*'],
  },
  testify: {
    calls: ['assert*', 'Assert*', 'assert.*', 'require.*', 'Assert.*', 'Require.*'],
    receivers: ['s', 'suite', 'ts', 'is', 'a', 'r', 'req'],
    wildcards: ['mock.Anything'],
    inert: ['assert.New', 'require.New'],
  },
  Gomega: { subjects: ['Expect', 'Eventually', 'Consistently'] },
};

const rust: Libraries = {
  Rust: {
    calls: ['assert*', 'debug_assert*', 'prop_assert*'],
    failures: ['panic', 'unreachable'],
    markers: ['should_panic'],
    swallowers: ['catch_unwind'],
    inert: ['print', 'println', 'eprint', 'eprintln', 'dbg', 'drop', 'sleep'],
  },
};

const jvm: Libraries = {
  'JUnit and TestNG': {
    calls: ['assert*', 'expectThrows'],
    leadingMessage: ['assert*'],
    failures: ['fail'],
    markers: ['expected', 'expectedExceptions', 'expectedExceptionsMessageRegExp'],
    verbs: ['thrown.expect*', 'exception.expect*', 'expectedException.expect*'],
  },
  'AssertJ, Hamcrest and Truth': { subjects: ['assertThat', 'assertThatCode', 'assertWithMessage.that', 'expectThat'] },
  Mockito: {
    subjects: ['verify'],
    calls: ['verifyNo*'],
    wildcards: ['any', 'anyInt', 'anyLong', 'anyString', 'anyList'],
  },
  Kotest: { verbs: ['should*'], calls: ['shouldThrow*', 'shouldNotThrow*'], swallowers: ['runCatching'] },
  JVM: { inert: ['print', 'println', 'printf', 'printStackTrace', 'log*.*', 'LOG*.*', 'sleep'] },
};

const csharp: Libraries = {
  'NUnit, xUnit and MSTest': {
    calls: ['*Assert.*', 'Assert*'],
    subjects: ['Assert.That', 'Assert.ThatAsync'],
    markers: ['ExpectedException', 'ExpectedResult'],
    exits: ['Assert.Pass'],
    inert: ['Assert.Ignore', 'Assert.Inconclusive', 'Assert.Pass', 'Assert.Skip*', 'Assert.Warn'],
  },
  'FluentAssertions and Shouldly': { verbs: ['Should*'], calls: ['Should.*'] },
  'Moq and NSubstitute': {
    verbs: ['Verify', 'VerifyAll', 'Received', 'DidNotReceive'],
    wildcards: ['It.IsAny', 'Arg.Any'],
  },
  '.NET': { inert: ['Write', 'WriteLine', 'Sleep', 'Delay'] },
};

const ruby: Libraries = {
  RSpec: {
    subjects: ['expect', 'is_expected', 'expect_any_instance_of'],
    verbs: ['should', 'should_not'],
    inert: ['allow', 'allow_any_instance_of'],
    wildcards: ['anything', 'any_args', '*_including', 'kind_of', 'an_instance_of'],
  },
  Minitest: {
    calls: ['assert*', 'refute*'],
    verbs: ['must_*', 'wont_*'],
    exact: ['*_predicate'],
    failures: ['flunk', 'fail', 'raise'],
  },
  Ruby: { swallowers: ['suppress'], inert: ['puts', 'p', 'pp', 'print', 'warn', 'sleep', 'pass'] },
};

const php: Libraries = {
  PHPUnit: {
    calls: ['assert*', 'expectException*', 'expectOutput*', 'expectWarning*', 'expectDeprecation*', 'expectError*'],
    exact: ['expectError', 'expectWarning', 'expectNotice', 'expectDeprecation'],
    subjects: ['assertThat'],
    verbs: ['expects'],
    failures: ['fail'],
    markers: ['expectedException*'],
    inert: ['expectNotToPerformAssertions', 'addToAssertionCount', 'markTest*'],
  },
  PHP: { inert: ['var_dump', 'print_r', 'printf', 'error_log', 'sleep', 'usleep'] },
};

const cpp: Libraries = {
  'GoogleTest and gMock': {
    calls: ['EXPECT_*', 'ASSERT_*', 'assert', 'static_assert'],
    subjects: ['EXPECT_THAT', 'ASSERT_THAT', 'EXPECT_CALL'],
    failures: ['FAIL', 'ADD_FAILURE', 'GTEST_FAIL'],
    wildcards: ['_'],
    inert: ['SUCCEED', 'SCOPED_TRACE', 'GTEST_SKIP', 'printf', 'fprintf', 'puts', 'LOG'],
  },
};

const swift: Libraries = {
  XCTest: {
    calls: ['XCTAssert*', 'XCTUnwrap', 'assert*'],
    failures: ['XCTFail'],
    inert: ['print', 'debugPrint', 'sleep'],
  },
  'Swift Testing': { calls: ['expect', 'require'], failures: ['Issue.record'], swallowers: ['withKnownIssue'] },
};

/** By the name of the language, then of the library. Any test may use any library of its language. */
export const builtinAssertions: Record<string, Libraries | undefined> = {
  cpp,
  csharp,
  go,
  java: jvm,
  javascript,
  kotlin: jvm,
  php,
  python,
  ruby,
  rust,
  swift,
  typescript: javascript,
};
