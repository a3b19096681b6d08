import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function placeMember(runBy,owner,member){let{line,endLine}=owner.path===runBy.path?member:runBy.declaration;return owner.path===runBy.path&&owner.declaration.name===runBy.declaration.name?{line,endLine}:
{line,endLine,definedIn:{file:owner.path,line:member.line,suite:owner.declaration.name}}}export{placeMember};
