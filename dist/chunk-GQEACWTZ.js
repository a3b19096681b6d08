import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function entryOf(table,name=""){return table&&Object.hasOwn(table,name)?table[name]:void 0}function memoize(compute){let results=new Map;return key=>{let result=results.get(key)??compute(key);return results.
set(key,result),result}}export{entryOf,memoize};
