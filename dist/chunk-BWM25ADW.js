import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{fits}from"./chunk-V4MHNOCB.js";function namesOf(terms,wanted){let keys=Object.keys(wanted);return terms.filter(term=>keys.every(key=>term[key]===wanted[key])).map(({name})=>name)}function stopsOf(terms){return Object.fromEntries(terms.
flatMap(({form,name,role,status})=>form==="call"&&!role&&status?[[name,status]]:[]))}function isOneOf(term,form,...meanings){let isPlain=term.takes===void 0&&term.title===void 0;return term.form===form&&
isPlain&&meanings.includes([term.role,term.status].filter(Boolean).join(" "))}function fits2(text,pattern){return fits(text,pattern.split("*"))}function lastPart(name){return name.split(/[.:\\]/).at(-1)??
name}export{namesOf,stopsOf,isOneOf,fits2 as fits,lastPart};
