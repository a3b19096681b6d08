const inclusion =
  /\b(?:it_behaves_like|it_should_behave_like|include_examples|include_context)\b[\s(]*(?:(["'])([^"'\\#\n]*)\1(?![ \t]*[\\+"'])|:(\w+))?/g;

/** The shared groups that a text includes; undefined stands for a name that takes parsing to know. */
export function inclusionsIn(text: string): (string | undefined)[] {
  return [...new Set([...text.matchAll(inclusion)].map((match) => match[2] ?? match[3]))];
}

/**
 * Matches a text that offers a shared group of this name, or of any, to other files. One that is
 * indented in a file with a top-level `describe` is that file's own.
 */
export function offersSharedGroup(name: string | undefined): RegExp {
  // Each sign stands for any character, which spares escaping it.
  const literal = name === undefined ? '' : `[\\s(]*["':]${name.replace(/\W/g, '.')}`;
  const group = `shared_(?:examples|examples_for|context)\\b${literal}`;
  return new RegExp(`(?:^|RSpec\\.)${group}|^(?<![^])(?![^]*^(?:RSpec\\.)?describe\\b)[^]*${group}`, 'm');
}
