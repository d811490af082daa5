/** The sample file, written in the chosen code style. */
export function sampleCode(style) {
  const indent = style.useTabs ? '\t' : ' '.repeat(Math.min(16, Math.max(1, style.indent ?? 1)));
  const quote = style.quotes === 'double' ? '"' : "'";
  const end = style.semicolons ? ';' : '';
  const pad = style.spaceInBraces ? ' ' : '';
  const gap = style.spaceBeforeParameters ? ' ' : '';
  return [
    `import {${pad}format${pad}} from ${quote}./money.js${quote}${end}`,
    '',
    '// Prices are in cents, so that adding them up never loses a fraction.',
    `export function total${gap}(items, currency = ${quote}EUR${quote}) {`,
    `${indent}let sum = 0${end}`,
    `${indent}for (const {${pad}price, quantity${pad}} of items) {`,
    `${indent}${indent}sum += price * quantity${end}`,
    `${indent}}`,
    `${indent}return format(sum, currency)${end}`,
    '}',
    '',
    '// Orders of fifty euros or more ship free. Below that, the fee depends on the weight of the parcel, rounded up to the next kilogram.',
    `export function shipping${gap}(sum, grams) {`,
    `${indent}if (sum >= 5000) return 0${end}`,
    `${indent}return 390 + 120 * Math.ceil(grams / 1000)${end}`,
    '}',
  ];
}

const TOKENS =
  /(?<comment>\/\/.*)|(?<string>['"].*?['"])|(?<number>\b\d+)|(?<keyword>\b(?:import|from|export|function|let|const|for|of|if|return)\b)|\w+|./g;

export function span(className, ...children) {
  const element = Object.assign(document.createElement('span'), { className });
  element.append(...children);
  return element;
}

export function setFont({ style }, { family, size, lineHeight }) {
  style.font = `${size}px / ${lineHeight} ${family}`;
}

/** Draws the first `count` lines of the sample, with the settings that `scope` has. */
export function drawCode(pre, scope, count) {
  const style = scope.find('codeStyle');
  const lines = sampleCode(style).slice(0, count);
  pre.replaceChildren(
    ...lines.map((line) => {
      const tokens = [...line.matchAll(TOKENS)].map((match) => {
        const kind = Object.keys(match.groups).find((name) => match.groups[name]);
        return kind ? span(kind, match[0]) : match[0];
      });
      return span('line', ...tokens, '\n');
    }),
  );
  pre.className = 'code';
  pre.dataset.scheme = scope.find('scheme');
  for (const flag of ['lineNumbers', 'softWrap', 'showMargin', 'boldKeywords', 'italicComments']) {
    pre.classList.toggle(flag, scope.find(flag));
  }
  setFont(pre, scope.find('editorFont'));
  pre.style.tabSize = style.indent;
  pre.style.setProperty('--margin', scope.find('marginColumn'));
}
