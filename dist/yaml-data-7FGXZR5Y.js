import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{parseYaml,require_dist}from"./chunk-2HVB7P5N.js";import{listAt,recordAt,textAt,unknownAt}from"./chunk-7MVFU4BD.js";import"./chunk-EE3JGLRX.js";import"./chunk-4IIUZVOE.js";
import"./chunk-FIWDEURV.js";import{__toESM}from"./chunk-AT45G5OY.js";var import_yaml=__toESM(require_dist(),1);function yamlData(text,file){let lineCounter=new import_yaml.LineCounter,{contents,errors}=parseYaml(text,{lineCounter});if(errors[0])throw errors[0];let convert=node=>{let place={file,line:lineCounter.
linePos((0,import_yaml.isNode)(node)?node.range?.[0]??0:0).line||1};return(0,import_yaml.isScalar)(node)?textAt(place,node.value):(0,import_yaml.isSeq)(node)?listAt(place,node.items.map(convert)):(0,import_yaml.isMap)(
node)?recordAt(place,node.items.map(({key,value})=>[String(key),convert(value)])):node===null?recordAt(place):unknownAt(place)};return convert(contents)}export{yamlData};
