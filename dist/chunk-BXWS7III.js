import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function groupBy(items,keyOf){let groups=new Map;for(let item of items){let key=keyOf(item),group=groups.get(key);group?group.push(item):groups.set(key,[item])}return groups}function gather(items,keyOf){
return[...groupBy(items,item=>JSON.stringify(keyOf(item))).values()].flatMap(group=>group.slice(0,1).map(first=>[keyOf(first),group]))}export{groupBy,gather};
