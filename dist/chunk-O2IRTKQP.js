import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var BodyNeeded=class extends Error{},mostSkipped=1500;function parseSkipping(parse,text,all,brackets){let bodies=longest(all.map(({span})=>span).filter(([start,end])=>end-start>2));if(bodies.length===
0)return;let tree=parse(brackets?withBrackets(text,bodies,brackets):text,rangesAround(bodies,text)),root=tree.rootNode,isNode=([start,end])=>{let node=root.descendantForIndex(start,end);return node?.startIndex===
start&&node.endIndex===end};if(!root.hasError&&bodies.every(isNode))return tree;tree.delete()}function outOfReach(bodies,needed,text){let uses=new Map;for(let{name}of bodies)name&&uses.set(name,(uses.
get(name)??0)-1);for(let word of uses.size>0&&text.match(/\w+/g)||[]){let count=uses.get(word);count!==void 0&&uses.set(word,count+1)}let sorted=needed.toSorted((a,b)=>a[0]-b[0]),[next,reached]=[0,0];
return bodies.filter(({span:[start,end],name})=>{for(let span=sorted[next];span&&span[0]<end;span=sorted[++next])reached=Math.max(reached,span[1]);return reached<=start&&!(name&&uses.get(name))})}function longest(spans){
return spans.length<=mostSkipped?spans:spans.toSorted((a,b)=>b[1]-b[0]-(a[1]-a[0])).slice(0,mostSkipped).sort((a,b)=>a[0]-b[0])}function withBrackets(text,bodies,[open,close]){let result="";for(let[start,
end]of bodies)result+=text.slice(result.length,start)+open+text.slice(start+1,end-1)+close;return result+text.slice(result.length)}function rangesAround(bodies,text){let[row,lineStart,lineEnd]=[0,0,text.
indexOf(`
`)],pointAt=index=>{for(;lineEnd>=0&&lineEnd<index;row++)[lineStart,lineEnd]=[lineEnd+1,text.indexOf(`
`,lineEnd+1)];return{row,column:index-lineStart}};return[0,...bodies.map(([,end])=>end-1)].map((startIndex,index)=>{let endIndex=(bodies[index]?.[0]??text.length-1)+1;return{startIndex,endIndex,startPosition:pointAt(
startIndex),endPosition:pointAt(endIndex)}})}function offsetFinder(offsets){let next=0;return([start,end])=>{for(;(offsets[next]??end)<start;)next++;return(offsets[next]??end)<end}}export{BodyNeeded,parseSkipping,outOfReach,offsetFinder};
