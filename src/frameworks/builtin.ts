import { cppFrameworks } from './cpp/index.js';
import { csharpFrameworks } from './csharp/index.js';
import type { Framework } from './framework.js';
import { goFrameworks } from './go/index.js';
import { javascriptFrameworks } from './javascript/index.js';
import { jvmFrameworks } from './jvm/index.js';
import { phpFrameworks } from './php/index.js';
import { pythonFrameworks } from './python/index.js';
import { rubyFrameworks } from './ruby/index.js';
import { rustFrameworks } from './rust/index.js';
import { swiftFrameworks } from './swift/index.js';

export const builtinFrameworks: readonly Framework[] = [
  ...javascriptFrameworks,
  ...pythonFrameworks,
  ...goFrameworks,
  ...rustFrameworks,
  ...jvmFrameworks,
  ...csharpFrameworks,
  ...rubyFrameworks,
  ...phpFrameworks,
  ...cppFrameworks,
  ...swiftFrameworks,
];
