import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var limits={files:1e6,gitOutputBytes:134217728,fileBytes:8388608,fileMilliseconds:1e4,syntaxDepth:1e3,parserBytes:536870912,configBytes:1048576,yamlAliases:100,configDepth:100,xmlEntityCharacters:1e5,
patternMilliseconds:1e3,queryMilliseconds:4e3,queryMatchesAtOnce:1e4,definitions:100,cacheBytes:268435456};export{limits};
