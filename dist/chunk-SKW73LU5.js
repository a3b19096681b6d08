import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{foldersAbove,joinPath,relativeTo}from"./chunk-CQUWECSO.js";async function nearestFile(path,names,project){for(let folder of foldersAbove(path)){let{files}=await project.folder(folder);for(let name of names){let found=files.find(file=>typeof name=="string"?file===
name:name.test(file));if(found!==void 0)return joinPath(folder,found)}}}function pathArgument(folder,path){let relative=relativeTo(folder,path)||".";return/^[-@+!#]/.test(relative)?`./${relative}`:relative}
function programPath(folder,path){let relative=relativeTo(folder,path);return relative.includes("/")&&!relative.startsWith("-")?relative:`./${relative}`}export{nearestFile,pathArgument,programPath};
