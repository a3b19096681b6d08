import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{guardedGlob,guardedTest,timeAllowance}from"./chunk-TA3KXUGR.js";import{isWithin,relativeTo}from"./chunk-CQUWECSO.js";import{OutOfTime}from"./chunk-EE3JGLRX.js";import{limits}from"./chunk-4IIUZVOE.js";
import{UnreadableFile}from"./chunk-FIWDEURV.js";function collect(scopes,path,project){let[first]=scopes;if(!first)return;let leaves=scopes.flatMap(leavesOf),allowance=allowances.get(first)??timeAllowance(tooSlow);allowances.set(first,allowance);let deadline=performance.
now()+2*limits.patternMilliseconds;try{let results=allowance(()=>leaves.map(scope=>judge(scope,path,project,deadline))),best=results.map(result=>({result,rank:rank(result,path)})).sort((a,b)=>b.rank-a.
rank)[0]?.result,titles=results.filter(({outcome})=>outcome!=="excluded").map(({scope})=>scope.titles??[]);return best?.outcome==="collected"&&titles.every(({length})=>length>0)?{...best,titles}:best}catch(error){
if(!(error instanceof OutOfTime))throw error;return project.report(first.origin.file,tooSlow),{outcome:"unknown",scope:leaves[0]??first}}}var tooSlow="its patterns together took too long to match, so \
it is taken to exclude nothing",allowances=new WeakMap;function leavesOf(scope){return scope.projects?.length?scope.projects.flatMap(leavesOf).map(leaf=>scope.permissive?{...leaf,permissive:!0}:leaf):
[scope]}function rank(result,path){let{scope}=result;if(result.outcome!=="excluded")return(result.outcome==="collected"?20:10)+ +(scope.globals===!0);let byExclude=scope.exclude?.some(pattern=>result.
exclusion.reason===describeMatch(pattern));return Number(isWithin(scope.base,path))+2*+(byExclude===!0)}function judge(scope,path,project,deadline){let{permissive}=scope,exclusion=exclusionOf(scope,pattern=>{
if(performance.now()>deadline)throw new OutOfTime(tooSlow);try{return matchesPattern(pattern,scope.base,path)}catch(error){if(!(error instanceof UnreadableFile||error instanceof SyntaxError||error instanceof
TypeError))throw error;return project.report(pattern.file,`line ${pattern.line}: ${error.message}`),permissive=!0,!1}});return exclusion?permissive?{outcome:"unknown",scope,suspected:exclusion}:{outcome:"\
excluded",scope,exclusion}:{outcome:"collected",scope}}function exclusionOf(scope,matches){for(let required of[scope.roots,scope.include]){if(!required||required.some(matches))continue;let{file,line}=required[0]??
scope.origin,values=[...new Set(required.map(pattern=>pattern.written??pattern.value))].join(", "),reason=required[0]?`${required[0].setting} (${values}) doesn't cover the file`:"no file is selected";
return{file,line,reason}}let match=scope.exclude?.find(matches);return match&&{file:match.file,line:match.line,reason:describeMatch(match)}}function describeMatch(pattern){return`${pattern.setting} ha\
s ${pattern.written??pattern.value}`}var compiled=new WeakMap;function matchesPattern(pattern,base,path){let{kind,value,flags=""}=pattern;if(kind==="path")return isWithin(value,path);let test=compiled.
get(pattern);if(!test){let written=(pattern.written??value).replace(/(?<=^.{200}).+/s,"\u2026");test=kind==="regex"?guardedTest(new RegExp(value,flags.replace(/[gy]/g,"")),written):guardedGlob(value,written,
flags.includes("i")),compiled.set(pattern,test)}return test(kind==="regex"?`/${path}`:relativeTo(base,path))}export{collect};
