import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{UnreadableFile}from"./chunk-FIWDEURV.js";import{isUtf8}from"node:buffer";var sampleLength=4096,lfsPointer="version https://git-lfs.github.com/spec/",windows1252="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178",
utf8SequenceOrByte=/([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;function decode(content){let bytes=Buffer.from(content.buffer,content.byteOffset,content.
byteLength),text=decodeWide(bytes)??decodeNarrow(bytes);if(looksBinary(text))throw new UnreadableFile("the file is binary, not text");if(text.startsWith(lfsPointer))throw new UnreadableFile("the file \
is a Git LFS pointer, without its content");return text.includes("\0")&&(text=text.replaceAll("\0","")),text.includes("\r")&&(text=text.replace(/\r\r?\n|\r/g,`
`)),text.endsWith("")&&(text=text.slice(0,-1)),text.replace(/^\ufeff+/,"")}function decodeWide(bytes){let mark=bytes.toString("hex",0,4);if(mark==="fffe0000"||mark==="0000feff")return decodeUtf32(bytes,
mark==="fffe0000");let order=mark.startsWith("fffe")?"le":mark.startsWith("feff")?"be":unmarkedUtf16Order(bytes);if(!order)return;let units=Buffer.from(bytes.subarray(0,bytes.length&-2));return(order===
"be"?units.swap16():units).toString("utf16le")}function unmarkedUtf16Order(bytes){let sample=bytes.subarray(0,sampleLength);if(!sample.includes(0))return;let zeroShare=parity=>sample.filter((byte,i)=>byte===
0&&i%2===parity).length/sample.length,[even,odd]=[zeroShare(0),zeroShare(1)];return odd>.25&&even<.05?"le":even>.25&&odd<.05?"be":void 0}function decodeUtf32(bytes,littleEndian){return Array.from({length:bytes.
length>>2},(_,i)=>{let code=littleEndian?bytes.readUInt32LE(i*4):bytes.readUInt32BE(i*4);return code>1114111?"\uFFFD":String.fromCodePoint(code)}).join("")}function decodeNarrow(bytes){return isUtf8(bytes)?
bytes.toString("utf8"):bytes.toString("latin1").replace(utf8SequenceOrByte,(match,sequence)=>sequence?Buffer.from(match,"latin1").toString("utf8"):windows1252[match.charCodeAt(0)-128]??match)}var control=/[\x00-\x08\x0e-\x1a\x1c-\x1f\x7f]/g;
function looksBinary(text){let start=text.slice(0,sampleLength);if(start.search(control)<0)return!1;let sample=start.replace(/(?<=[^\0])\0+$/,"");if((sample.match(control)?.length??0)<=Math.max(8,sample.
length*.03))return!1;let lines=sample.split(`
`).filter(line=>line.length>3);return lines.filter(line=>line.search(control)>=0).length>=lines.length/3}export{decode};
