export const jupiter = `import org.junit.jupiter.api.*;
import org.junit.jupiter.api.condition.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.provider.*;
import static org.junit.jupiter.api.Assumptions.*;`;

/** One file of the package `shop`, in Maven's layout. */
export function source(name, text, root = 'src/test') {
  const [language, end] = name.endsWith('.kt') ? ['kotlin', ''] : ['java', ';'];
  return { [`${root}/${language}/shop/${name}`]: `package shop${end}\n${text}\n` };
}

/** The same files, with one piece of text replaced. */
export function replacing(files, from, to) {
  const edited = Object.entries<string>(files).filter(([, text]) => text.includes(from));
  if (edited.length === 0) throw new Error(`No file has ${from}`);
  return Object.fromEntries(edited.map(([path, text]) => [path, text.replace(from, () => to)]));
}
