const SNIPPETS = [
  ['for', 'over a list', 'for (const ${1:item} of ${2:items}) {\n\t$0\n}'],
  ['function', 'declaration', 'function ${1:name}(${2:parameters}) {\n\t$0\n}'],
  ['if', 'block', 'if (${1:condition}) {\n\t$0\n}'],
  ['try', 'with catch', 'try {\n\t$0\n} catch (${1:error}) {\n\tconsole.error($1);\n}'],
].map(([label, detail, insert]) => ({ label, detail, insert, kind: 'snippet' }));

const MATH = Object.getOwnPropertyNames(Math).map((label) =>
  typeof Math[label] === 'function'
    ? { label, kind: 'method', insert: `${label}($1)` }
    : { label, kind: 'constant', detail: Math[label].toFixed(3) },
);

/** The functions that the files export, with a stop for each parameter. */
function exportsOf(files) {
  return files.flatMap(({ name, document }) => {
    const start = document.getText(0, Math.min(document.length, 20_000));
    return Array.from(start.matchAll(/^export function (\w+)\((.*)\)/gm), ([, label, list]) => {
      const stops = (list.match(/(?<=^|, )\w+/g) ?? []).map((each, at) => `\${${at + 1}:${each}}`);
      const insert = `${label}(${stops.join(', ')})`;
      return { label, kind: 'function', detail: name, info: `${label}(${list})`, insert };
    });
  });
}

/** Completes JavaScript: the members of `Math`, a few statements, and what the open files export. */
export function completion(files) {
  const provider = {
    triggers: ['Math.'],
    complete({ editor, offset }) {
      if (editor.language?.name !== 'JavaScript') return undefined;
      if (offset > 0 && /string|comment/.test(editor.getSyntaxStyle(offset - 1))) return undefined;
      const before = editor.document.getText(Math.max(0, offset - 100), offset);
      const [, owner, word] = /(\w*\.)?(\w*)$/.exec(before);
      if (owner && owner !== 'Math.') return undefined;
      const items = owner ? MATH : [...SNIPPETS, ...exportsOf(files)];
      return { from: offset - word.length, items, validFor: /\w*/ };
    },
  };
  return {
    name: 'project-completion',
    install: (editor) => editor.addCompletionProvider(provider),
  };
}
