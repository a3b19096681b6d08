import type { Language } from '../language.js';
import { headerExtensions, includersOf, includesOf, isHeader, supportHeaders } from './includes.js';
import { type CppOutline, outlineOf } from './outline.js';
import { withoutDirectives } from './preprocessor.js';

/** A project's own tests may live in a folder named gtest, so the layout or the file's name must be googletest's too. */
const vendored = [
  /(?:^|\/)(?:_deps|vcpkg_installed)\//,
  /(?:^|\/)(?:googletest|gtest|gmock)[^/]*\/google(?:test|mock)\//i,
  /(?:^|\/)(?:googletest|googlemock|gtest|gmock)[-_](?:release-)?v?\d[^/]*\//i,
  /\/google(?:test|mock)[^/]*\/(?:include|src|test|samples)\//i,
  /(?:^|\/)g(?:test|mock)\/(?:[^/]+\/)*(?:gtest|gmock|googletest|sample\d)[^/]*$/i,
];

export const cpp: Language<CppOutline> = {
  name: 'cpp',
  extensions: ['.cc', '.cpp', '.cxx', '.c++', '.cu', '.mm', '.c', ...headerExtensions],
  grammar: () => 'cpp',
  prepare: withoutDirectives,
  lexis: { comments: ['comment'], strings: ['string_literal', 'raw_string_literal', 'char_literal'] },
  outline: (_root, text, words) => outlineOf(text, words).outline,
  outlineText: outlineOf,
  async imports({ path, project }) {
    const paths = [path, ...(await supportHeaders(path, project))];
    return (await Promise.all(paths.map((file) => project.peek(file)))).flatMap((text) => includesOf(text ?? ''));
  },
  influence: includersOf,
  leavesOut(path) {
    if (vendored.some((pattern) => pattern.test(path))) return true;
    // In C++ a fixture is a class that tests derive from, not sample data.
    return isHeader(path) && /^(?:\w+\/)?(?:tests?\/)?fixtures\//.test(path) ? false : undefined;
  },
};
