import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{cppFrameworks}from"./chunk-6DGVTYK7.js";import"./chunk-LHFDHXCC.js";import"./chunk-SKW73LU5.js";import"./chunk-BWM25ADW.js";import"./chunk-F2BBJDIQ.js";import"./chunk-V4MHNOCB.js";
import"./chunk-JIZK5BUB.js";import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";import"./chunk-EE3JGLRX.js";import"./chunk-4IIUZVOE.js";
import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";export{cppFrameworks};
