import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{count,formatNumber}from"./chunk-AJB7RI5K.js";function suitePath(names){return names.join(" \u203A ")}function fullName(test){return suitePath([...test.suite,test.name])}function verdict(review){let alarms=review.findings.filter(finding=>finding.
level!=="notice"),subjects=new Set(alarms.map(finding=>finding.change??finding)).size;return review.acceptance?.accepted?subjects>0?`${formatNumber(subjects)} accepted`:"accepted":subjects>0?count(subjects,
"needs a look","need a look"):review.problems.length>0?unreadFiles(review):review.changes.length>0||review.findings.length>0?"nothing needs a look":"no changes"}function unreadFiles({problems}){return`${count(
new Set(problems.map(problem=>problem.file)).size,"file")} could not be fully read`}var categories=[{label:"added",kinds:["added"],sign:"+"},{label:"removed",kinds:["removed"],sign:"\u2212"},{label:"f\
ocused",kinds:["focused"]},{label:"disabled",kinds:["disabled"]},{label:"excluded",kinds:["excluded"]},{label:"weakened",kinds:["weakened"]},{label:"enabled",kinds:["enabled"]},{label:"renamed or move\
d",kinds:["renamed","moved"]},{label:"edited",kinds:["edited"]}];function hasKind(change,kinds){return change.kinds.some(kind=>kinds.includes(kind))}function tally(review){return categories.flatMap(({
label,kinds,sign=""})=>{let total=review.changes.filter(change=>hasKind(change,kinds)).length;return total>0?[`${sign}${formatNumber(total)} ${label}`]:[]}).join(" \xB7 ")}function testNotes(test){let notes=test.
status==="active"?[]:[test.status];return test.cases!==1&&notes.push(test.cases===null?"cases known at run time":count(test.cases,"case")),test.definedIn&&notes.push(`from ${test.definedIn.suite}`),test.
excludedBy&&notes.push(`${test.excludedBy.file}:${test.excludedBy.line}: ${test.excludedBy.reason}`),notes}function inventorySize({totals}){return totals.tests===0?"No tests found":`${count(totals.tests,
"test")} in ${count(totals.files,"file")}`}function inventoryBreakdown({totals}){return[totals.byFramework,totals.byStatus].map(totalsByName=>Object.entries(totalsByName).filter(([,total])=>total>0).sort(
([,a],[,b])=>b-a).map(([name,total])=>`${formatNumber(total)} ${name}`).join(", ")).filter(line=>line!=="")}function judgement(candidate){return candidate.veto===void 0?`confidence ${candidate.confidence}`:
`declined: ${candidate.veto}`}export{suitePath,fullName,verdict,unreadFiles,categories,hasKind,tally,testNotes,inventorySize,inventoryBreakdown,judgement};
