import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{levelSchema,parsePolicy,policySchema}from"./chunk-DUOB7K4K.js";import"./chunk-LYGH5CPH.js";import"./chunk-JP2TICBR.js";import"./chunk-CB2OJBGT.js";import"./chunk-65GJC37U.js";
import"./chunk-2HVB7P5N.js";import"./chunk-EE3JGLRX.js";import"./chunk-4IIUZVOE.js";import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";export{levelSchema,parsePolicy,policySchema};
