import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{jvmFrameworks}from"./chunk-Z4FGPFS3.js";import"./chunk-SEKDMI42.js";import"./chunk-M6RXN446.js";import"./chunk-3G3U5KUT.js";import"./chunk-WMB5NM3O.js";import"./chunk-GYKJQ3BJ.js";
import"./chunk-LHFDHXCC.js";import"./chunk-SKW73LU5.js";import"./chunk-BWM25ADW.js";import"./chunk-F2BBJDIQ.js";import"./chunk-V4MHNOCB.js";import"./chunk-O2IRTKQP.js";
import"./chunk-JIZK5BUB.js";import"./chunk-OOYQTQ5S.js";import"./chunk-TB5XXGZD.js";import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";
import"./chunk-EE3JGLRX.js";import"./chunk-4IIUZVOE.js";import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";export{jvmFrameworks};
