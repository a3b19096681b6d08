import type { Dependencies, ManifestFormat } from '../manifest.js';

/** A requirement at the start of a line or of a string, which covers every format here but not their prose. */
const requirement =
  /(?:^[ \t]*(?:- |deps *= *)?|["'])([A-Za-z][\w.-]*)(?:\[[\w, -]*\])? *(?:[=<>~!]=? *["']?([\^~]?\d[\w.*]*)?|["';#]|\r?$)/gm;

export const pythonManifest: ManifestFormat = {
  name: 'python',
  matches: (name) =>
    /^(pyproject\.toml|setup\.(py|cfg)|tox\.ini|Pipfile|environment\.ya?ml)$|requirements.*\.(txt|in)$/.test(name),
  dependencies: (text): Dependencies =>
    [...text.matchAll(requirement)].map(([, name = '', version = '']) => [name.toLowerCase(), version]),
};
