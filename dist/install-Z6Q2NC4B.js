import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{definitionSchema}from"./chunk-YZ6I5FYI.js";import"./chunk-DUOB7K4K.js";import{readYaml}from"./chunk-LYGH5CPH.js";import"./chunk-K2DCFYYB.js";import"./chunk-ZF5W6YOP.js";
import"./chunk-D4AULRQB.js";import"./chunk-KXBIPHBO.js";import"./chunk-KZIO5F7Q.js";import"./chunk-AKFKZ4EG.js";import"./chunk-UGJ7RWBO.js";import"./chunk-MFGBILSN.js";
import"./chunk-NIGIET3A.js";import"./chunk-EC24FZZM.js";import"./chunk-F7VOTE43.js";import"./chunk-LAEGEDFV.js";import"./chunk-GRVXNKVQ.js";import"./chunk-QWEI4HJ7.js";
import"./chunk-IQ7S4LZQ.js";import"./chunk-SGCEUB22.js";import"./chunk-NJ7XF4GW.js";import"./chunk-M7LZRSO3.js";import"./chunk-4GOHAFSQ.js";import"./chunk-JQ23JNEU.js";
import"./chunk-JHWUCMBI.js";import"./chunk-SEKDMI42.js";import"./chunk-M6RXN446.js";import"./chunk-3G3U5KUT.js";import"./chunk-DSZDNPYQ.js";import"./chunk-GYKJQ3BJ.js";
import"./chunk-LHFDHXCC.js";import"./chunk-SKW73LU5.js";import"./chunk-LOPOTWFJ.js";import"./chunk-F2BBJDIQ.js";import"./chunk-QNEPRKE3.js";import{definitionsOnDisk}from"./chunk-CJJAVGXL.js";
import"./chunk-JP2TICBR.js";import"./chunk-GKRD2GXY.js";import"./chunk-HJHI6KZR.js";import"./chunk-CB2OJBGT.js";import"./chunk-65GJC37U.js";import"./chunk-5KIUHZIX.js";
import"./chunk-GQEACWTZ.js";import"./chunk-O2IRTKQP.js";import"./chunk-QVPGK7G3.js";import"./chunk-L4ZGHEM3.js";import"./chunk-57VDGQL3.js";import"./chunk-TB5XXGZD.js";
import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";import"./chunk-2HVB7P5N.js";import"./chunk-7MVFU4BD.js";import"./chunk-EE3JGLRX.js";
import"./chunk-4IIUZVOE.js";import{RollcallError}from"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";import{mkdir,rename,rm,writeFile}from"node:fs/promises";import{join}from"node:path";async function install(definitions,folder,mayReplace){let present=await definitionsOnDisk(folder),nameIn=({content})=>readYaml(content,definitionSchema).value?.name,plans=definitions.map(({name,content},index)=>{
if(definitions.findIndex(other=>other.name===name)<index)throw new RollcallError("bad-definition",`Two of the definitions are named ${name}.`);let usual=join(folder,`${name}.yml`),old=present.find(one=>nameIn(
one)===name)??present.find(({file})=>file===usual),outcome=old?Buffer.compare(old.content,content)===0?"unchanged":"replaced":"added";if(outcome==="replaced"&&!mayReplace)throw new RollcallError("bad-\
input",`${old?.file} is there already, and differs. --force replaces it.`);return{name,content,path:old?.file??usual,outcome}});for(let{path,content}of plans.filter(({outcome})=>outcome!=="unchanged"))
await write(path,content,folder);return plans.map(({name,path,outcome})=>({name,path,outcome}))}async function write(path,content,folder){let draft=`${path}.${process.pid}.tmp`;try{await mkdir(folder,
{recursive:!0}),await writeFile(draft,content,{flag:"wx"}),await rename(draft,path)}catch(cause){throw await rm(draft,{force:!0}).catch(()=>{}),new RollcallError("bad-input",`Can't write ${path}: ${cause.
message}`,{cause})}}export{install};
