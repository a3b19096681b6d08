import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{withProgress}from"./chunk-H7B2FQ2V.js";import{inventorySize,unreadFiles}from"./chunk-S6VICSW7.js";import{scan}from"./chunk-MGYD64GT.js";import"./chunk-XFJGLQV5.js";import{
locateRepository,realFolder}from"./chunk-LWSFNFC7.js";import"./chunk-ZMOXNXNF.js";import{builtinRules}from"./chunk-LO23NRME.js";import{defaultPolicy,policyPaths}from"./chunk-CB2OJBGT.js";
import"./chunk-65GJC37U.js";import{OutsideGit}from"./chunk-CBBHQL6G.js";import"./chunk-4NLX52AV.js";import"./chunk-5KIUHZIX.js";import"./chunk-O2IRTKQP.js";import{count,inertLine,
visible}from"./chunk-AJB7RI5K.js";import"./chunk-WX4L7K77.js";import"./chunk-FFKCF4IP.js";import"./chunk-L4ZGHEM3.js";import"./chunk-GQEACWTZ.js";import"./chunk-OOYQTQ5S.js";
import"./chunk-TB5XXGZD.js";import"./chunk-TA3KXUGR.js";import"./chunk-CQUWECSO.js";import"./chunk-EE3JGLRX.js";import"./chunk-4IIUZVOE.js";import{RollcallError}from"./chunk-FIWDEURV.js";
import"./chunk-AT45G5OY.js";import{lstat,mkdir,writeFile}from"node:fs/promises";import{dirname,join}from"node:path";function lookAt(root,path){return lstat(join(root,path)).catch(({code})=>{if(code!=="ENOENT")throw new RollcallError("bad-input",`${path} can't be looked at (${code}).`)})}async function isTaken(root,path){
let names=path.split("/");for(let length=1;length<names.length;length++){let folder=names.slice(0,length).join("/"),found=await lookAt(root,folder);if(!found)return!1;if(!found.isDirectory()){let what=found.
isSymbolicLink()?"a symlink, which is not followed":"not a folder";throw new RollcallError("bad-input",`${folder} is ${what}. Make it a folder, and run init again.`)}}return await lookAt(root,path)!==
void 0}async function writeNewFile(root,path,text){let target=join(root,path);try{await mkdir(dirname(target),{recursive:!0}),await writeFile(target,text,{flag:"wx"})}catch(error){let{code}=error;throw new RollcallError(
"bad-input",`${path} can't be written (${code}).`,{cause:error})}}function policyText(rules){let settings=rules.map(({id,level,description})=>({setting:`${id}: ${level}`,description})),width=Math.max(...settings.map(({setting})=>setting.length));return`# Rollcall's \
policy. It is read from the base branch, so an edit takes effect once it is merged.

# Each rule's level: off, notice, warning (a neutral check) or failure (a failed one). These are the defaults.
rules:
${settings.map(({setting,description})=>description?`  # ${setting.padEnd(width)}  # ${description}`:`  # ${setting}`).join(`
`)}

# Globs, from the root, of files whose changes are not reported.
ignore:
  # - examples/**

acceptance:
  # Whether a pull request's author may accept its findings. Turn it on in a repository with one maintainer.
  author: ${defaultPolicy.acceptance.author}
`}var placeholderAction="OWNER/rollcall@REF",actionReference=/^(\w[\w-]*\/[\w./-]+@[\w./+-]+|\.\/[\w./-]*)$/,checkoutStep=`      - uses: actions/checkout@v6
        with:
          persist-credentials: false
`;function workflowText(uses){if(uses!==void 0&&!actionReference.test(uses))throw new RollcallError("bad-input",`--uses takes OWNER/REPOSITORY@REF or ./FOLDER, not ${JSON.stringify(uses)}.`);let action=uses??
`${placeholderAction} # placeholder: the repository that holds your copy, and a commit of it`;return`name: Rollcall
on:
  pull_request:
  merge_group:
  # Lets a "/rollcall accept" comment take effect at once.
  issue_comment:
    types: [created, edited, deleted]

permissions:
  contents: read
  checks: write
  pull-requests: write

jobs:
  review:
    if: github.event_name != 'issue_comment' || contains(github.event.comment.body, '/rollcall') || contains(github.event.changes.body.from, '/rollcall')
    runs-on: ubuntu-latest
    steps:
${uses?.startsWith("./")?checkoutStep:""}      - uses: ${action}
`}var workflowPath=".github/workflows/rollcall.yml";async function setUp(dir,uses,options={}){let workflow=workflowText(uses),root=await rootOf(dir),steps=[await stepFor(root,[workflowPath,".github/work\
flows/rollcall.yaml"],workflow),await stepFor(root,policyPaths,policyText(builtinRules))],inventory=await withProgress(onProgress=>scan(root,{...options,onProgress}));for(let{path,text}of steps)text!==
void 0&&await writeNewFile(root,path,text);let outcomes=steps.map(({path,text})=>text?`Wrote ${path}`:`Left ${path} as it is: it exists already`);return[detected(inventory,root),outcomes,nextSteps(steps,
uses)].map(lines=>lines.map(line=>inertLine(visible(line))).join(`
`)).join(`

`)}async function rootOf(dir){try{let{root}=await locateRepository(dir,{});if(root!==null)return root}catch(error){if(error instanceof OutsideGit)return realFolder(dir);throw error}throw new RollcallError(
"no-repository",`${dir} has no work tree to write to. Run init in a clone.`)}async function stepFor(root,names,text){for(let path of names)if(await isTaken(root,path))return{path};return{path:names[0],
text}}function detected(inventory,root){let frameworks=Object.entries(inventory.totals.byFramework).sort(([,a],[,b])=>b-a),width=Math.max(...frameworks.map(([name])=>name.length)),lines=frameworks.map(
([name,tests])=>{let files=inventory.files.filter(({framework})=>framework===name);return`  ${name.padEnd(width)}  ${count(tests,"test")} in ${count(files.length,"file")}, such as ${files[0]?.path}`});
return lines.length===0&&lines.push('  "rollcall explain FILE" says why a file has none.'),inventory.problems.length>0&&lines.push(`  ${unreadFiles(inventory)}: "rollcall scan" says why.`),[`${root}: ${inventorySize(
inventory)}`,...lines]}function nextSteps(steps,uses){let written=steps.filter(({text})=>text!==void 0).map(({path})=>path);if(written.length===0)return["Nothing was changed."];let placeholder=`In the\
 workflow, replace the placeholder ${placeholderAction} with the repository that holds your copy of the Action, and a commit of it.`;return[...uses===void 0&&written.includes(workflowPath)?[placeholder]:
[],'Commit what was written. "rollcall diff" shows the same review here.']}export{setUp};
