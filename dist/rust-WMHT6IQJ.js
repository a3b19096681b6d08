import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{rustFrameworks}from"./chunk-C6BJZTRH.js";import"./chunk-4GOHAFSQ.js";import"./chunk-JQ23JNEU.js";import"./chunk-BWM25ADW.js";import"./chunk-F2BBJDIQ.js";import"./chunk-V4MHNOCB.js";
import"./chunk-JIZK5BUB.js";import"./chunk-TB5XXGZD.js";import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";import"./chunk-EE3JGLRX.js";
import"./chunk-4IIUZVOE.js";import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";export{rustFrameworks};
