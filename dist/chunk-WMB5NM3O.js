import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{canRun}from"./chunk-JIZK5BUB.js";var namesShown=3;function alsoRuns(tests,why){let names=[...new Set(tests.filter(canRun).map(({suite,name})=>`"${[...suite,name].join(" \u203A ")}"`))];if(names.length===0)return[];let more=names.length>
namesShown?` and ${names.length-namesShown} more`:"";return[`May also run ${names.slice(0,namesShown).join(", ")}${more}: ${why}.`]}export{alsoRuns};
