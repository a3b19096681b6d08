import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{reviewRows}from"./chunk-JS6AWNE7.js";import{fullName,inventoryBreakdown,inventorySize,judgement,tally,testNotes,unreadFiles,verdict}from"./chunk-S6VICSW7.js";import{inertLine,visible}from"./chunk-AJB7RI5K.js";
import{__commonJS,__toESM}from"./chunk-AT45G5OY.js";var require_picocolors=__commonJS({"node_modules/picocolors/picocolors.js"(exports,module){var p=process||{},argv=p.argv||[],env=p.env||{},isColorSupported=!(env.NO_COLOR||argv.includes("--no-color"))&&
(!!env.FORCE_COLOR||argv.includes("--color")||p.platform==="win32"||(p.stdout||{}).isTTY&&env.TERM!=="dumb"||!!env.CI),formatter=(open,close,replace=open)=>input=>{let string=""+input,index=string.indexOf(
close,open.length);return~index?open+replaceClose(string,close,replace,index)+close:open+string+close},replaceClose=(string,close,replace,index)=>{let result="",cursor=0;do result+=string.substring(cursor,
index)+replace,cursor=index+close.length,index=string.indexOf(close,cursor);while(~index);return result+string.substring(cursor)},createColors=(enabled=isColorSupported)=>{let f=enabled?formatter:()=>String;
return{isColorSupported:enabled,reset:f("\x1B[0m","\x1B[0m"),bold:f("\x1B[1m","\x1B[22m","\x1B[22m\x1B[1m"),dim:f("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),italic:f("\x1B[3m","\x1B[23m"),underline:f("\x1B[\
4m","\x1B[24m"),inverse:f("\x1B[7m","\x1B[27m"),hidden:f("\x1B[8m","\x1B[28m"),strikethrough:f("\x1B[9m","\x1B[29m"),black:f("\x1B[30m","\x1B[39m"),red:f("\x1B[31m","\x1B[39m"),green:f("\x1B[32m","\x1B[3\
9m"),yellow:f("\x1B[33m","\x1B[39m"),blue:f("\x1B[34m","\x1B[39m"),magenta:f("\x1B[35m","\x1B[39m"),cyan:f("\x1B[36m","\x1B[39m"),white:f("\x1B[37m","\x1B[39m"),gray:f("\x1B[90m","\x1B[39m"),bgBlack:f(
"\x1B[40m","\x1B[49m"),bgRed:f("\x1B[41m","\x1B[49m"),bgGreen:f("\x1B[42m","\x1B[49m"),bgYellow:f("\x1B[43m","\x1B[49m"),bgBlue:f("\x1B[44m","\x1B[49m"),bgMagenta:f("\x1B[45m","\x1B[49m"),bgCyan:f("\x1B[\
46m","\x1B[49m"),bgWhite:f("\x1B[47m","\x1B[49m"),blackBright:f("\x1B[90m","\x1B[39m"),redBright:f("\x1B[91m","\x1B[39m"),greenBright:f("\x1B[92m","\x1B[39m"),yellowBright:f("\x1B[93m","\x1B[39m"),blueBright:f(
"\x1B[94m","\x1B[39m"),magentaBright:f("\x1B[95m","\x1B[39m"),cyanBright:f("\x1B[96m","\x1B[39m"),whiteBright:f("\x1B[97m","\x1B[39m"),bgBlackBright:f("\x1B[100m","\x1B[49m"),bgRedBright:f("\x1B[101m",
"\x1B[49m"),bgGreenBright:f("\x1B[102m","\x1B[49m"),bgYellowBright:f("\x1B[103m","\x1B[49m"),bgBlueBright:f("\x1B[104m","\x1B[49m"),bgMagentaBright:f("\x1B[105m","\x1B[49m"),bgCyanBright:f("\x1B[106m",
"\x1B[49m"),bgWhiteBright:f("\x1B[107m","\x1B[49m")}};module.exports=createColors();module.exports.createColors=createColors}});var import_picocolors=__toESM(require_picocolors(),1);var levelColors={failure:"red",warning:"yellow",notice:"cyan"},conclusionColors={failure:"red",neutral:"yellow",success:"green"};function reviewText(review,{color}){let colors=import_picocolors.default.
createColors(color),{alarms,notices,harmless}=reviewRows(review),heading=colors.bold(colors[conclusionColors[review.conclusion]](`Tests: ${verdict(review)}`));return paragraphs([[heading,tally(review)],
[...alarms,...notices].flatMap(row=>findingLines(row,colors)),problemLines(review.problems,colors),...harmless.map(({title,rows})=>[colors.bold(title),...rows.flatMap(row=>changeLines(row,colors))]),[
review.acceptance?colors.dim(`Code of these findings: ${review.acceptance.code}`):""]])}function inventoryText(inventory,{color}){let colors=import_picocolors.default.createColors(color);return paragraphs(
[...inventory.files.map(file=>fileLines(file,colors)),problemLines(inventory.problems,colors),[colors.bold(inventorySize(inventory)),...inventoryBreakdown(inventory).map(visible)]])}function explanationText(explanation,{
color}){let colors=import_picocolors.default.createColors(color),{path,language,reason,candidates,files}=explanation;return paragraphs([[`${colors.bold(visible(path))}${language===null?"":colors.dim(`\
 (${visible(language)})`)}`,reason===void 0?"":`No tests: ${visible(reason)}`],candidates.flatMap(candidate=>[`${colors.bold(visible(candidate.framework))}, ${visible(judgement(candidate))}`,...candidate.
evidence.map(evidence=>`  - ${visible(evidence)}`)]),...files.map(file=>fileLines(file,colors))])}function findingLines(row,colors){return[`${colors[levelColors[row.level]](row.level.padEnd(7))}  ${subjectAndSpot(
row,colors)}`,`         ${detail(row)}`]}function changeLines(row,colors){return[`  ${subjectAndSpot(row,colors)}`,row.detail.length>0?`    ${detail(row)}`:""]}function subjectAndSpot({subject,spot},colors){
let place=`${visible(spot.file)}:${spot.line}${spot.side==="base"?" (base)":""}`;return subject===spot.file?place:`${visible(subject)}  ${colors.dim(place)}`}function detail(row){return visible(row.detail.
map(part=>typeof part=="string"?part:part.literal).join(""))}function fileLines({path,framework,tests},colors){let width=String(tests.reduce((last,test)=>Math.max(last,test.line),0)).length;return[`${colors.
bold(visible(path))} ${colors.dim(`(${visible(framework)})`)}`,...tests.map(test=>{let notes=visible(testNotes(test).join(", ")),paint=test.status==="active"?colors.dim:colors.yellow;return`  ${colors.
dim(String(test.line).padStart(width))}  ${visible(fullName(test))}${notes&&`  ${paint(`[${notes}]`)}`}`})]}function problemLines(problems,colors){return problems.length===0?[]:[colors.yellow(unreadFiles(
{problems})),...problems.map(({file,reason})=>`  ${visible(file)}: ${visible(reason)}`)]}function paragraphs(blocks){return`${blocks.map(lines=>lines.filter(Boolean).map(inertLine).join(`
`)).filter(Boolean).join(`

`)}
`}export{reviewText,inventoryText,explanationText};
