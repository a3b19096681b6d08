import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function withDependencies(names,dependenciesOf){let all=new Set(names);for(let name of all)for(let dependency of dependenciesOf(name))all.add(dependency);let added=[...all].filter(name=>!names.includes(
name));return{names:[...all],notes:added.length>0?[`Also runs ${added.join(", ")}, on which a chosen test depends.`]:[]}}export{withDependencies};
