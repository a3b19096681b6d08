import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{addTest,entriesOf,groupIn,page,revisionName,trunk}from"./chunk-ZVWLLMJF.js";import"./chunk-OOVGNQTR.js";import{inventorySize,testNotes}from"./chunk-S6VICSW7.js";import{formatNumber}from"./chunk-AJB7RI5K.js";
import"./chunk-AT45G5OY.js";var statuses=["active","focused","conditional","skipped","todo","xfail","excluded"],unfoldedTests=100;function inventoryHtml(inventory,folder){let root=trunk();for(let file of inventory.files)addFile(
root,file);return page({folder,revisions:revisionName(inventory.commit,"files on disk"),heading:inventorySize(inventory),problems:inventory.problems,data:{entries:entriesOf(root),facets:[{key:"tags",legend:"\
Status",values:statuses},{key:"framework",legend:"Framework",values:Object.keys(inventory.totals.byFramework).sort()}],isUnfolded:inventory.totals.tests<=unfoldedTests}})}function addFile(root,{path,framework,
evidence,tests}){if(tests.length===0)return;let folders=path.split("/"),label=folders.pop()??path,folder=folders.reduce((parent,name)=>groupIn(parent,{kind:"folder",label:name}),root),file=groupIn(folder,
{kind:"file",label});file.content.aside=file.content.aside?`${file.content.aside}, ${framework}`:framework,file.content.facts=[...file.content.facts??[],[`Why ${framework}`,evidence.join("; ")]];for(let test of tests){
let suite=test.suite.reduce((parent,name)=>groupIn(parent,{kind:"suite",label:name}),file);addTest(suite,testContent(test,framework))}}function testContent(test,framework){let{name,line,status,title,cases,
definedIn,excludedBy}=test,facts=[];title!==void 0&&facts.push(["Title",title]),cases!==1&&facts.push(["Cases",cases===null?"known at run time":formatNumber(cases)]),definedIn&&facts.push(["Defined in",
`${definedIn.suite}, ${definedIn.file}:${definedIn.line}`]),excludedBy&&facts.push(["Excluded by",`${excludedBy.file}:${excludedBy.line}: ${excludedBy.reason}`]);let notes=testNotes(test).filter(note=>note!==
status);return{label:name,line,marks:{tags:[status],framework},...facts.length>0&&{facts,aside:[title,...notes].filter(Boolean).join(", ")}}}export{inventoryHtml};
