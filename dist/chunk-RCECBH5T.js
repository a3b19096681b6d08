import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{createHash}from"node:crypto";var alphabet="0123456789abcdefghjkmnpqrstvwxyz",codeLength=12;function acceptanceCode({findings,changes,problems}){let all=[...findings.filter(({level})=>level!=="n\
otice").map(({rule,summary,change})=>{let{before,after}=changes[change??-1]??{},test=after??before,detail=rule==="test-weakened"||rule==="test-reworked"?summary:after?.status;return JSON.stringify([rule,
test?.file,test?.suite,test?.name,detail])}),...problems.map(({file,reason})=>JSON.stringify([file,reason.replace(/\bline \d+/g,"")]))];if(all.length===0)return;let digest=createHash("sha256").update(
all.sort().join(`
`)).digest();return Array.from(digest.subarray(0,codeLength),byte=>alphabet[byte%alphabet.length]).join("")}function acceptCommandIn(comment){let shown=comment.replace(/^(```|~~~)[\s\S]*?(^\1|$(?![\s\S]))|<!--[\s\S]*?(-->|$(?![\s\S]))/gm,
""),[,code,reason=""]=/^ {0,3}\/rollcall[ \t]+accept\b[ \t]*`?(\w*)`?:?([\s\S]*)/im.exec(shown)??[];return code===void 0?void 0:{code:code.toLowerCase(),reason:reason.trim().replace(/\s+/g," ")}}export{acceptanceCode,acceptCommandIn};
