import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{require_shell_quote}from"./chunk-LAEGEDFV.js";import"./chunk-AT45G5OY.js";export default require_shell_quote();
