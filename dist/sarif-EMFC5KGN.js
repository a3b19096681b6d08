import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{package_default}from"./chunk-45BGL2Z2.js";import{builtinRules}from"./chunk-LO23NRME.js";import{encodePath}from"./chunk-4NLX52AV.js";import{visible}from"./chunk-AJB7RI5K.js";
import"./chunk-CQUWECSO.js";import"./chunk-4IIUZVOE.js";import"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";import{createHash}from"node:crypto";var sarifLevels={failure:"error",warning:"warning",notice:"note",off:"none"};function reviewSarif(review){let ruleIds=[...new Set([...builtinRules.map(({id})=>id),...review.findings.map(({rule})=>rule)])],
fingerprintOf=fingerprinter(review),results=review.findings.map(finding=>({ruleId:finding.rule,ruleIndex:ruleIds.indexOf(finding.rule),level:sarifLevels[finding.level],...placedMessage(finding),partialFingerprints:{
primaryLocationLineHash:fingerprintOf(finding)}}));return{$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"Rollcall",semanticVersion:package_default.version,
rules:ruleIds.map(descriptor)}},invocations:[{executionSuccessful:!0,toolExecutionNotifications:review.problems.map(notification)}],results,properties:{base:review.base,head:review.head,conclusion:review.
conclusion}}]}}function descriptor(id){let rule=builtinRules.find(builtin=>builtin.id===id),description={text:`${rule?.description??"A test breaks a rule that its framework defines"}.`};return{id,shortDescription:{
text:rule?.description??id},fullDescription:description,help:{text:`${description.text} To change this rule's level, set rules.${id} in .github/rollcall.yml.`},...rule&&{defaultConfiguration:{level:sarifLevels[rule.
level]}},properties:{tags:["testing"]}}}function placedMessage({message,side,file,line}){return side==="head"?{message:plainMessage(message),locations:[location(file,Math.max(1,line))]}:{message:plainMessage(
`${message} (line ${line} at the base)`),locations:[location(file,1)]}}function notification({file,reason}){return{level:"warning",message:plainMessage(`${file}: ${reason}`),locations:[location(file)]}}
function plainMessage(text){return{text:visible(text).replace(/[{}]/g,"$&$&").replaceAll("](","]\\(")}}function location(file,startLine){return{physicalLocation:{artifactLocation:{uri:relativeUri(file),
uriBaseId:"%SRCROOT%"},...startLine!==void 0&&{region:{startLine}}}}}function relativeUri(path){let percent=byte=>`%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2,"0")}`;return encodePath(
path).toString("latin1").replace(/[^\w./~-]/g,percent)}function fingerprinter({changes}){let seen=new Map;return({rule,file,message,change})=>{let{before,after}=changes[change??-1]??{},test=after??before,
identity=JSON.stringify([rule,test?[test.file,test.suite,test.name]:[file,message]]),occurrence=(seen.get(identity)??0)+1;return seen.set(identity,occurrence),`${createHash("sha256").update(identity).
digest("hex").slice(0,16)}:${occurrence}`}}export{reviewSarif};
