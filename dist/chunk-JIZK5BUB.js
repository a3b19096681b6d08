import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var statusesByReach=["excluded","skipped","todo","xfail","conditional","focused","active"];function combineStatuses(...statuses){return statusesByReach.find(status=>statuses.includes(status))??"active"}
function multiplyCases(...factors){return factors.reduce((product,factor)=>product===null||factor===null?null:product*factor,1)}function addCases(...terms){return terms.reduce((sum,term)=>sum===null||
term===null?null:sum+term,0)}function canRun({status,cases}){return cases!==0&&status!=="skipped"&&status!=="todo"&&status!=="excluded"}function escapeRegExp(text){return text.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}export{escapeRegExp,combineStatuses,multiplyCases,addCases,canRun};
