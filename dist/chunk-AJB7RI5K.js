import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var hidden=/[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2028\u2029\u2060\ufeff]/gu,shortEscapes={"\n":"\\n","\r":"\\r","	":"\\t"};function visible(text){return text.replace(hidden,spellOut).replaceAll("##[",
"##\\[")}function spellOut(character){return shortEscapes[character]??`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`}function inertLine(line){return line.replace(/^(\s*)::/,"$1\\::").replaceAll(
"##[","##\\[")}var ellipsis="\u2026";function clip(text,bytes){if(Buffer.byteLength(text)<=bytes)return text;let room=bytes-Buffer.byteLength(ellipsis);if(room<0)return"";let{read}=new TextEncoder().encodeInto(
text,new Uint8Array(room));return text.slice(0,read)+ellipsis}function formatNumber(value){return String(value).replace(/\B(?=(\d{3})+$)/g,",")}function count(value,singular,plural=`${singular}s`){return`${formatNumber(
value)} ${value===1?singular:plural}`}export{visible,inertLine,clip,formatNumber,count};
