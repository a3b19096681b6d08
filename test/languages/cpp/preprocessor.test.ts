import { describe, expect, it } from 'vitest';
import { preprocess, withoutDirectives } from '../../../src/languages/cpp/preprocessor.js';

const code = (source) => preprocess(source).code.map(({ text }) => text);

describe('preprocess', () => {
  it('keeps literals whole and drops comments', () => {
    expect(code(`R"x(a)" })x" '"' 1'000 "a\\"b" // c \\\r\n d\n/* e */ f`)).toEqual([
      'R"x(a)" })x"',
      `'"'`,
      "1'000",
      '"a\\"b"',
      'f',
    ]);
  });

  it('keeps one of the branches that each open a block', () => {
    expect(code('#if A\nif (a) {\n#else\nif (b) {\n#endif\n}').join('')).toBe('if(a){}');
  });

  it('tells a function-like macro from one whose body is in brackets', () => {
    expect(preprocess('#define A(x, y) \\\n x\n#define B (x)').macros).toMatchObject([
      { name: 'A', parameters: ['x', 'y'], body: ['x'] },
      { name: 'B', body: ['(', 'x', ')'] },
    ]);
  });

  it('takes a no-break space for white space', () => {
    expect(code('a\u00a0b')).toEqual(['a', 'b']);
  });

  it('survives directives that do not pair up', () => {
    expect(code('#endif\na\n#else\nb\n#if\nc')).toEqual(['a', 'b', 'c']);
  });
});

describe('withoutDirectives', () => {
  it('moves nothing, and keeps comments', () => {
    expect(withoutDirectives('#if 0\na;\n#endif // x\nb;')).toBe('     \n  \n       // x\nb;');
  });
});
