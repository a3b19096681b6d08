import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function spanOf(node){return[node.startIndex,node.endIndex]}function lineOf(node){return node.startPosition.row+1}function extentOf(first,last=first){return{line:lineOf(first),endLine:last.endPosition.
row+1,span:[first.startIndex,last.endIndex]}}function childrenOf(node){return node?.namedChildren.filter(child=>!child.type.endsWith("comment"))??[]}function fieldOf(node,field){return node?.childForFieldName(
field)??void 0}function contains(outer,inner){return outer[0]<=inner[0]&&inner[1]<=outer[1]}function spanWithout(span,gaps){let[start,end]=span,spans=[],from=start;for(let gap of gaps.filter(each=>contains(
span,each)).sort((a,b)=>a[0]-b[0]))from<gap[0]&&spans.push([from,gap[0]]),from=Math.max(from,gap[1]);return from<end?[...spans,[from,end]]:spans}function nodesBetween(node,outer){let nodes=[];for(let above=node.
parent;above&&above.id!==outer.id;above=above.parent)nodes.push(above);return nodes}export{spanOf,lineOf,extentOf,childrenOf,fieldOf,contains,spanWithout,nodesBetween};
