import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{definitionSchema}from"./chunk-G7O3FPXT.js";import"./chunk-DUOB7K4K.js";import{readYaml}from"./chunk-LYGH5CPH.js";import"./chunk-ID7HCLHD.js";import"./chunk-OPGL3FKI.js";
import"./chunk-IMERHD2L.js";import"./chunk-I6YDPFAX.js";import"./chunk-AODSXHND.js";import"./chunk-FEYGXMWQ.js";import"./chunk-6DGVTYK7.js";import"./chunk-54MHQ6D2.js";
import"./chunk-SNVBY6BK.js";import"./chunk-M4FKMKW6.js";import"./chunk-B4NGVZAK.js";import"./chunk-LAEGEDFV.js";import"./chunk-27Z5Z6DT.js";import"./chunk-KZN4PWCL.js";
import"./chunk-IQ7S4LZQ.js";import"./chunk-QQOCFOSH.js";import"./chunk-VC5LF37X.js";import"./chunk-C6BJZTRH.js";import"./chunk-4GOHAFSQ.js";import"./chunk-JQ23JNEU.js";
import"./chunk-Z4FGPFS3.js";import"./chunk-SEKDMI42.js";import"./chunk-M6RXN446.js";import"./chunk-3G3U5KUT.js";import"./chunk-WMB5NM3O.js";import"./chunk-GYKJQ3BJ.js";
import"./chunk-LHFDHXCC.js";import"./chunk-SKW73LU5.js";import"./chunk-BWM25ADW.js";import"./chunk-F2BBJDIQ.js";import"./chunk-V4MHNOCB.js";import{definitionsOnDisk}from"./chunk-RXMBB6DR.js";
import"./chunk-JP2TICBR.js";import"./chunk-ZMOXNXNF.js";import"./chunk-HJHI6KZR.js";import"./chunk-CB2OJBGT.js";import"./chunk-65GJC37U.js";import"./chunk-5KIUHZIX.js";
import"./chunk-O2IRTKQP.js";import"./chunk-JIZK5BUB.js";import"./chunk-L4ZGHEM3.js";import"./chunk-GQEACWTZ.js";import"./chunk-OOYQTQ5S.js";import"./chunk-TB5XXGZD.js";
import"./chunk-TA3KXUGR.js";import"./chunk-BXWS7III.js";import"./chunk-CQUWECSO.js";import"./chunk-2HVB7P5N.js";import"./chunk-7MVFU4BD.js";import"./chunk-EE3JGLRX.js";
import"./chunk-4IIUZVOE.js";import{RollcallError}from"./chunk-FIWDEURV.js";import"./chunk-AT45G5OY.js";import{mkdir,rename,rm,writeFile}from"node:fs/promises";import{join}from"node:path";async function install(definitions,folder,mayReplace){let present=await definitionsOnDisk(folder),nameIn=({content})=>readYaml(content,definitionSchema).value?.name,plans=definitions.map(({name,content},index)=>{
if(definitions.findIndex(other=>other.name===name)<index)throw new RollcallError("bad-definition",`Two of the definitions are named ${name}.`);let usual=join(folder,`${name}.yml`),old=present.find(one=>nameIn(
one)===name)??present.find(({file})=>file===usual),outcome=old?Buffer.compare(old.content,content)===0?"unchanged":"replaced":"added";if(outcome==="replaced"&&!mayReplace)throw new RollcallError("bad-\
input",`${old?.file} is there already, and differs. --force replaces it.`);return{name,content,path:old?.file??usual,outcome}});for(let{path,content}of plans.filter(({outcome})=>outcome!=="unchanged"))
await write(path,content,folder);return plans.map(({name,path,outcome})=>({name,path,outcome}))}async function write(path,content,folder){let draft=`${path}.${process.pid}.tmp`;try{await mkdir(folder,
{recursive:!0}),await writeFile(draft,content,{flag:"wx"}),await rename(draft,path)}catch(cause){throw await rm(draft,{force:!0}).catch(()=>{}),new RollcallError("bad-input",`Can't write ${path}: ${cause.
message}`,{cause})}}export{install};
