import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{javascriptFrameworks}from"./chunk-M4FKMKW6.js";import"./chunk-B4NGVZAK.js";import"./chunk-LAEGEDFV.js";import"./chunk-IQ7S4LZQ.js";import"./chunk-WMB5NM3O.js";import"./chunk-SKW73LU5.js";
import"./chunk-F2BBJDIQ.js";import"./chunk-V4MHNOCB.js";import"./chunk-5KIUHZIX.js";import"./chunk-O2IRTKQP.js";import"./chunk-JIZK5BUB.js";import"./chunk-L4ZGHEM3.js";
import"./chunk-GQEACWTZ.js";import"./chunk-OOYQTQ5S.js";import"./chunk-TB5XXGZD.js";import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";
import"./chunk-7MVFU4BD.js";import"./chunk-EE3JGLRX.js";import"./chunk-4IIUZVOE.js";import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";export{javascriptFrameworks};
