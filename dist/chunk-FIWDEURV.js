import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var RollcallError=class extends Error{name="RollcallError";code;constructor(code,message,options){super(message,options),this.code=code}},UnreadableFile=class extends Error{name="UnreadableFile"};export{RollcallError,UnreadableFile};
