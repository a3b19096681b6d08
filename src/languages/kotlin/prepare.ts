/** The grammar takes one without a body for an expression, if it is annotated. An interface has the same shape. */
const bareAnnotationClass = /\bannotation class(?= \w+[ \t]*$)/gm;
/** The grammar wants a separator after the last member, even where the class closes on the same line. */
const oneLineBody = /^([^"\n{]{0,300}\b(?:class|object|interface)\b[^{\n]{0,300}\{.*[^\s{;]) \}$/gm;

const modifiers = 'open|sealed|override|public|private|internal|protected|inline|infix|external|abstract|final|dynamic';
/** Strings and comments are matched only to be passed over. */
const stringOrModifierAsName = new RegExp(
  String.raw`"""[\s\S]*?(?:"{3,}|$)|(?<!\\)"(?:[^"\\\n]|\\.)*"|//.*|\x60.*?\x60|\b(?<!fun |\.)(?:(?:${modifiers})(?=[(.?]| = | should)|suspend(?= \{))`,
  'g',
);

/** Rewrites valid Kotlin that the grammar misreads, keeping every offset. */
export function prepareKotlin(text: string): string {
  return text
    .replace(bareAnnotationClass, 'interface       ')
    .replace(oneLineBody, '$1;}')
    .replace(stringOrModifierAsName, mendToken);
}

/** A raw string may end in quotes of its own, and a function or variable may be named like a modifier. */
function mendToken(token: string): string {
  if (/^\w/.test(token)) return `_${token.slice(1)}`;
  return token.endsWith('""""') ? token.replace(/"(?="{3,}$)(?<=^"""[\s\S]+)/g, ' ') : token;
}
