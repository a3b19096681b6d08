import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var changeKinds=["added","removed","renamed","moved","edited","disabled","enabled","excluded","focused","weakened"];export{changeKinds};
