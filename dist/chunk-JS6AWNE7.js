import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{categories,fullName,hasKind,inventoryBreakdown,inventorySize,judgement,suitePath,tally,testNotes,unreadFiles,verdict}from"./chunk-S6VICSW7.js";import{clip,count,formatNumber,visible}from"./chunk-AJB7RI5K.js";
import{groupBy}from"./chunk-BXWS7III.js";var caveat="This is not impact analysis: an unchanged test that the change may break is not run.",noteBytes=1e3;function planScript({commands,tests,unplanned}){let heading=tests>0?`Runs ${count(tests,
"added or changed test")}.`:"There is nothing to run.",gaps=[...groupBy(unplanned,({file,reason})=>`${file}: ${reason}`)].map(([why,group])=>`No command for ${count(group.length,"test")} in ${why}`);return`${[
comment(`${heading} ${caveat}`),...commands.flatMap(command=>[...command.notes.map(note=>comment(clip(note,noteBytes))),commandLine(command)]),...gaps.map(comment)].join(`
`)}
`}function planMarkdown(plan,bytes){return plan?.commands.length?[`
<details><summary>Run ${count(plan.tests,"added or changed test")}</summary>

\`\`\`sh
${planScript(plan)}\`\`\`

</details>
`,"\n`rollcall plan` prints the commands that run the added and changed tests.\n"].find(text=>Buffer.byteLength(text)<=bytes)??"":""}function comment(text){return`# ${visible(text)}`}function commandLine({
cwd,argv:[program="",...args]}){let line=[program.includes("=")?quoted(program):shellWord(program),...args.map(shellWord)].join(" ");return cwd==="."?line:`(cd ${shellWord(`./${cwd}`)} && ${line})`}function shellWord(word){
return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word)?word:quoted(word)}function quoted(word){let inQuotes=text=>`'${text.replaceAll("'","'\\''").replaceAll("##[","#''#[")}'`;if([...word].every(char=>visible(
char)===char))return inQuotes(word);let[,body="",breaks=""]=/^(.*?)(\n*)$/s.exec(word)??[],octal=char=>[...Buffer.from(char)].map(byte=>`\\${byte.toString(8).padStart(3,"0")}`).join("");return`"$(prin\
tf '${body.replace(/[^\w ./=]/gu,octal)}')"${breaks&&inQuotes(breaks)}`}function reviewRows(review){let findings=review.findings.map(finding=>findingRow(finding,review)),flagged=new Set(review.findings.filter(({level})=>level!=="notice").map(({change})=>change)),rest=review.
changes.filter((_,index)=>!flagged.has(index));return{alarms:findings.filter(({level})=>level!=="notice"),notices:findings.filter(({level})=>level==="notice"),harmless:categories.flatMap(({label,kinds})=>{
let changes=rest.filter(change=>hasKind(change,kinds));if(changes.length===0)return[];let rows=kinds.includes("moved")?relocationRows(changes):changes.flatMap(changeRow);return[{title:`${formatNumber(
changes.length)} ${label}`,rows}]})}}function findingRow({level,file,line,side,summary,change:index},review){let change=index===void 0?void 0:review.changes[index],test=change?.after??change?.before;return{
level,subject:test?fullName(test):file,spot:{file,line,side},detail:[summary]}}function changeRow({before,after,reasons}){let test=after??before;if(!test)return[];let spot={file:test.file,line:test.line,
side:after?"head":"base"};return[{subject:fullName(test),spot,detail:reasons.length>0?[reasons.join("; ")]:[]}]}function relocationRows(changes){let groups=new Map;for(let change of changes){let{before,
after}=change;if(!before||!after)continue;let key=change.kinds.includes("renamed")?change:JSON.stringify([before.file,after.file,changedSuites({before,after})]),group=groups.get(key)??{first:{before,after},
size:0};group.size++,groups.set(key,group)}return[...groups.values()].map(({first,size})=>size===1?singleRow(first):groupRow(first,size))}function changedSuites({before,after}){let from=[...before.suite],
to=[...after.suite];for(;from.length>0&&from.at(-1)===to.at(-1);)from.pop(),to.pop();return{from,to}}function singleRow({before,after}){let name=fullName(before)===fullName(after)?[]:["was ",{literal:fullName(
before)}],file=before.file===after.file?[]:[name.length>0?" in ":"was in ",{literal:before.file}];return{subject:fullName(after),spot:headSpot(after),detail:[...name,...file]}}function groupRow(pair,size){
let{before,after}=pair,{from,to}=changedSuites(pair),origin=[...before.file===after.file?[]:[before.file],...from];return{subject:to.length>0?suitePath(to):after.file,spot:headSpot(after),detail:[`${count(
size,"test")} moved from `,origin.length>0?{literal:suitePath(origin)}:"an outer level"]}}function headSpot({file,line}){return{file,line,side:"head"}}var assuredRows=5;function fitBlocks(blocks,bytes,lastRank){let whole=blocks.map(block=>render(block,block.rows.length)).join("");if(Buffer.byteLength(whole)<=bytes)return{text:whole,cut:!1};let shares=blocks.
map(block=>({block,shown:0})),room=bytes-blocks.reduce((sum,block)=>sum+Buffer.byteLength(render(block,0)),0),deal=(players,most)=>{for(let round=0;round<most;round++){let wanting=players.filter(({block,
shown})=>shown<block.rows.length);if(wanting.length===0)break;for(let share of wanting){let size=Buffer.byteLength(`${share.block.rows[share.shown]}
`);if(size>room)return!1;room-=size,share.shown++}}return!0};deal(shares.filter(({block})=>block.rank<lastRank),assuredRows);for(let rank=0;rank<=lastRank;rank++){let peers=shares.filter(({block})=>block.
rank===rank);if(!deal(peers,Number.POSITIVE_INFINITY))break}return{text:shares.map(({block,shown})=>render(block,shown)).join(""),cut:!0}}function render({opening,rows,closing},shown){let left=rows.length-
shown,note=left>0?`${count(left,"more row")} not shown.`:"";return[[opening,...rows.slice(0,shown)].join(`
`),note,closing].filter(Boolean).map(paragraph=>`${paragraph}

`).join("")}function cellCode(text){return escapePipes(code(text))}function cellProse(text){return escapePipes(prose(text))}function escapePipes(markdown){return markdown.replaceAll("\\|","\\\u2060|").replaceAll(
"|","\\|")}function code(text){return span(visible(text))}function span(text){if(text.trim()==="")return`\`"${text}"\``;let longestRun=(text.match(/`+/g)??[]).reduce((longest,run)=>Math.max(longest,run.
length),0);if(longestRun>32)return span(text.replace(/`{32}/g,"$& "));let fence="`".repeat(longestRun+1),padding=/^[` ]|[` ]$/.test(text)?" ":"";return`${fence}${padding}${text}${padding}${fence}`}var token=/`([^`]+)`|[^ `]+|`| +/g,
plainWord=new RegExp(`^[("']{0,8}(?:\\p{L}+(?:['\u2019-]\\p{L}+)*|\\d{1,3}(?:,\\d{3})+|\\d{1,6}%?|[\u203A\xB7\u2192\u2013\u2014\u2026])?[)"'.,:;?]*$`,"u"),commitPrefix=/\b[a-f]{7,}\b/i;function prose(text){
let markdown="",literal="";for(let[word,quoted2]of visible(text).matchAll(token))word.startsWith(" ")||plainWord.test(word)&&!commitPrefix.test(word)?(markdown+=(literal&&span(literal))+word,literal=""):
literal+=quoted2??word;return markdown+(literal&&span(literal))}function link(label,url){if(url===void 0)return label;let percentEncoded=character=>`%${Buffer.from(character).toString("hex").toUpperCase()}`;
return`[${label}](${url.replace(/[ \t\r\n()<>|`\\]/g,percentEncoded)})`}function tableRow(cells){return`| ${cells.join(" | ")} |`}function tableHead(titles){return`${tableRow(titles)}
|${"---|".repeat(titles.length)}`}var ranks={alarms:0,problems:1,notices:2,harmless:3},icons={failure:"\u274C",warning:"\u26A0\uFE0F",notice:"\u2139\uFE0F"},cellBytes=500;function reviewMarkdown(review,options={}){let{maxBytes=Number.
POSITIVE_INFINITY,whenCut=""}=options,heading=`${[`### Tests: ${verdict(review)}`,tally(review)].filter(Boolean).join(`
`)}

`,cutNote=`This report was cut to fit, harmless rows first. ${whenCut}`,room=maxBytes-Buffer.byteLength(heading+cutNote),{text,cut}=fitBlocks(reviewBlocks(review,options),room,ranks.harmless),report=`${`${heading}${text}${cut?
cutNote:""}`.trimEnd()}
`,spare=maxBytes-Buffer.byteLength(report);return spare<0?clip(`${heading}${cutNote}`,maxBytes):report+planMarkdown(review.plan,cut?0:spare)}function reviewBlocks(review,options){let{alarms,notices,harmless}=reviewRows(
review),findingBlock=(rows,rank)=>({opening:tableHead(["","Test","What happened"]),rows:rows.map(row=>tableRow([icons[row.level],subjectCell(row,options),detailCell(row,options)])),closing:"",rank});return[
findingBlock(alarms,ranks.alarms),problemBlock(review.problems,options),folded(count(notices.length,"notice"),findingBlock(notices,ranks.notices)),...harmless.map(({title,rows})=>folded(title,harmlessBlock(
rows,options)))].filter(block=>block.rows.length>0)}function harmlessBlock(rows,options){let columns=rows.some(row=>row.detail.length>0)?2:1;return{opening:tableHead(["Test","What happened"].slice(0,columns)),
rows:rows.map(row=>tableRow([subjectCell(row,options),detailCell(row,options)].slice(0,columns))),closing:"",rank:ranks.harmless}}function problemBlock(problems,options={}){return{opening:`**${unreadFiles(
{problems})}**

${tableHead(["File","Why"])}`,rows:problems.map(({file,reason})=>tableRow([cellCode(shorten(file,options)),cellProse(shorten(reason,options))])),closing:"",rank:ranks.problems}}function folded(title,block){
return{...block,opening:`<details><summary>${title}</summary>

${block.opening}`,closing:"</details>"}}function subjectCell({subject,spot},options){let name=cellCode(shorten(subject,options));if(options.link)return link(name,options.link(spot));let place=cellCode(
`${shorten(spot.file,options)}:${spot.line}`)+(spot.side==="base"?" (base)":"");return subject===spot.file?place:`${name} in ${place}`}function detailCell({detail},options){return detail.map(part=>typeof part==
"string"?cellProse(shorten(part,options)):cellCode(shorten(part.literal,options))).join("")}function shorten(text,{maxBytes}){return maxBytes===void 0?text:clip(text,cellBytes)}function inventoryMarkdown(inventory){let problems=problemBlock(inventory.problems);return paragraphs([`### ${inventorySize(inventory)}`,inventoryBreakdown(inventory).map(line=>`- ${prose(line)}`).join(
`
`),problems.rows.length>0?[problems.opening,...problems.rows].join(`
`):"",...inventory.files.map(fileTable)])}function explanationMarkdown({path,language,reason,candidates,files}){let rows=candidates.map(candidate=>tableRow([cellCode(candidate.framework),cellProse(judgement(
candidate)),candidate.evidence.map(cellProse).join("; ")]));return paragraphs([`### ${code(path)}${language===null?"":` (${prose(language)})`}`,reason===void 0?"":`No tests: ${prose(reason)}`,rows.length>
0?[tableHead(["Framework","Verdict","Evidence"]),...rows].join(`
`):"",...files.map(fileTable)])}function fileTable({path,framework,tests}){return[`#### ${code(path)} (${prose(framework)})
`,tableHead(["Line","Test","Notes"]),...tests.map(test=>tableRow([String(test.line),cellCode(fullName(test)),cellProse(testNotes(test).join(", "))]))].join(`
`)}function paragraphs(texts){return`${texts.filter(Boolean).join(`

`)}
`}export{code,prose,link,planScript,reviewRows,reviewMarkdown,inventoryMarkdown,explanationMarkdown};
