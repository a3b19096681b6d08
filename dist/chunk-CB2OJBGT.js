import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{RollcallError,UnreadableFile}from"./chunk-FIWDEURV.js";var defaultPolicy={rules:{},ignore:[],acceptance:{author:!1}},policyPaths=[".github/rollcall.yml",".github/rollcall.yaml"];async function policyFor({trusted,head,changed,ruleIds,fallback}){let isTouched=policyPaths.
some(path=>changed.includes(path)),shared=async()=>{let file=await fallback?.();return file&&parse(file,ruleIds)},{policy,faults}=await policyIn(trusted,ruleIds)??await shared()??{policy:defaultPolicy,
faults:[]},problems=isTouched&&(await policyIn(head,ruleIds))?.faults||[];if(faults.length>0&&!(isTouched&&problems.length===0)){let causes=faults.map(({file,reason})=>`${file}, ${reason}`).join(`
`);throw new RollcallError("bad-policy",`The policy on the base is broken.
${causes}
A change that mends the file can still be reviewed.`)}return{policy,problems}}async function policyIn(tree,ruleIds){for(let file of policyPaths){let entry=await tree.entry(file);try{if(entry)return await parse(
{file,content:await tree.read(entry)},ruleIds)}catch(error){if(!(error instanceof UnreadableFile))throw error;return{policy:defaultPolicy,faults:[{file,reason:error.message}]}}}}async function parse(file,ruleIds){
return(await import("./schema-5AUOVIN2.js")).parsePolicy(file,ruleIds)}export{defaultPolicy,policyPaths,policyFor};
