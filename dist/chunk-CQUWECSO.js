import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{posix}from"node:path";function folderOf(path){return path.slice(0,Math.max(0,path.lastIndexOf("/")))}function nameOf(path){return path.slice(path.lastIndexOf("/")+1)}function stemOf(path){return nameOf(
path).replace(/(?<=.)\.[^.]*$/,"")}function joinPath(...parts){let joined=posix.join(".",...parts).replace(/\/$/,"");return joined==="."?"":joined}function foldersAbove(path){let folders=[folderOf(path)];
for(let folder=folders[0];folder;)folder=folderOf(folder),folders.push(folder);return folders}function isWithin(folder,path){return folder===""||path===folder||path.startsWith(`${folder}/`)}function relativeTo(folder,path){
return folder===""?path:isWithin(folder,path)?path.slice(folder.length+1):posix.relative(`/${folder}`,`/${path}`)}function compareText(a,b){return a<b?-1:+(a>b)}export{folderOf,nameOf,stemOf,joinPath,foldersAbove,isWithin,relativeTo,compareText};
