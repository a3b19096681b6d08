import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function escapeHtml(text){return text.replace(/[&<>"']/g,character=>`&#${character.charCodeAt(0)};`)}export{escapeHtml};
