import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{pythonCommand}from"./chunk-IQ7S4LZQ.js";import{nearestFile,pathArgument}from"./chunk-SKW73LU5.js";import{textBatches}from"./chunk-V4MHNOCB.js";import{gather}from"./chunk-BXWS7III.js";
import{folderOf,isWithin,joinPath,nameOf,relativeTo}from"./chunk-CQUWECSO.js";var projectFiles=["manage.py","pyproject.toml","setup.py","setup.cfg","Pipfile"];async function pythonRoot(path,scope,project){return scope?.base??folderOf(await nearestFile(path,projectFiles,project)??
"")}var runPytest=async(files,project)=>commandsOf(await Promise.all(files.map(file=>forPytest(file,project))),project),runUnittest=async(files,project)=>commandsOf(await Promise.all(files.map(file=>(file.
scope?forPytest:forUnittest)(file,project))),project);async function commandsOf(selections,project){let commands=[];for(let[{folder,lead,flag,notes},group]of gather(selections,({items:_,...shared})=>shared)){
let python=await pythonCommand(folder,project);for(let items of textBatches(group.flatMap(({items:items2})=>items2)))commands.push({folder,argv:[...python,...lead,...items.flatMap(item=>flag?[flag,item]:
item)],notes})}return commands}async function forPytest({path,chosen,others,scope},project){let folder=await pythonRoot(path,scope,project),lead=["-m","pytest"],file=pathArgument(folder,path),plain=/^[^[]*?(?=\[|::)/.
exec(file)?.[0];if(plain!==void 0){let names=[...new Set(chosen.map(({name})=>name))].join(" or "),notes=[`Runs every test nearby whose name holds a chosen one: pytest can't be given the path ${path}.`],
filter=names.length>6e3?[]:["-k",names];return{folder,lead:[...lead,...filter],items:[folderOf(plain)||"."],notes}}let ids=chosen.map(({suite,name})=>[file,...suite,name].join("::"));return{folder,lead,
items:others.length===0&&ids.length>1?[file]:ids}}async function forUnittest({path,chosen},project){let folder=await pythonRoot(path,void 0,project),inClass=({suite,name})=>[...suite,name].join("."),module=relativeTo(
folder,path).replace(/(\/__init__)?\.py$/,""),items=chosen.map(test=>`${module.replaceAll("/",".")}.${inClass(test)}`);if(await project.has(joinPath(folder,"manage.py")))return{folder,lead:["manage.py",
"test"],items};let top=folderOf(path);for(;top!==folder&&isWithin(folder,top)&&await project.has(joinPath(top,"__init__.py"));)top=folderOf(top);if(top===folder&&!/^-|\./.test(module))return{folder,lead:[
"-m","unittest"],items};let lead=["-m","unittest","discover",...["-s",pathArgument(folder,folderOf(path)),"-t",pathArgument(folder,top)],`--pattern=${nameOf(path).replace(/[*?[]/g,"[$&]")}`];return{folder,
lead,flag:"-k",items:chosen.map(test=>`*.${inClass(test)}`)}}export{pythonRoot,runPytest,runUnittest};
