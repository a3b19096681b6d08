import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function findBracedBodies(text,token,isNeeded){let bodies=[],open,depth=0;token.lastIndex=0;for(let match=token.exec(text);match;match=token.exec(text)){let[written,name]=match;!open&&name&&(open={name,
span:[token.lastIndex-1,0]}),open&&((name||written==="{")&&depth++,!(written!=="}"||--depth>0)&&(open.span[1]=token.lastIndex,isNeeded(open.span)||bodies.push(open),open=void 0))}return bodies}function holdsAny(text,words,sign){
let present=words.filter(word=>text.includes(word));return span=>{let written=text.slice(...span);return sign.test(written)||present.some(word=>written.includes(word))}}export{findBracedBodies,holdsAny};
