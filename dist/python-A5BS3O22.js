import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{pythonFrameworks}from"./chunk-GRVXNKVQ.js";import"./chunk-QWEI4HJ7.js";import"./chunk-IQ7S4LZQ.js";import"./chunk-JQ23JNEU.js";import"./chunk-GYKJQ3BJ.js";import"./chunk-LHFDHXCC.js";
import"./chunk-SKW73LU5.js";import"./chunk-LOPOTWFJ.js";import"./chunk-F2BBJDIQ.js";import"./chunk-QNEPRKE3.js";import"./chunk-GQEACWTZ.js";import"./chunk-O2IRTKQP.js";
import"./chunk-QVPGK7G3.js";import"./chunk-TB5XXGZD.js";import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";import"./chunk-EE3JGLRX.js";
import"./chunk-4IIUZVOE.js";import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";export{pythonFrameworks};
