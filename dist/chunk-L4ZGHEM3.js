import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{setFlagsFromString}from"node:v8";var costlyToOptimise=["swift","kotlin","csharp"],mayChangeFlags=!1;function allowV8Flags(){mayChangeFlags=!0}function limitTieringFor(grammar){costlyToOptimise.
includes(grammar)&&limitTiering()}function limitTiering(){mayChangeFlags&&(setFlagsFromString("--no-wasm-dynamic-tiering"),setFlagsFromString("--no-wasm-tier-up"))}function limitHeapGrowth(){mayChangeFlags&&
setFlagsFromString("--heap-growing-percent=50")}export{allowV8Flags,limitTieringFor,limitTiering,limitHeapGrowth};
