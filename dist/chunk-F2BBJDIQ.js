import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var priorities={generic:100,endToEnd:150,specialised:200};function defineFramework(framework){return framework}export{priorities,defineFramework};
