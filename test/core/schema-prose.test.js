import { expect } from 'chai';
import { awaitsMarkdown, blocksOf, loadMarkdown } from '../../core/schema/prose.ts';

const markdown = (text) => ({ text, isMarkdown: true });

function brief(node) {
  if (Array.isArray(node)) return node.map(brief).join('');
  if (node.kind === 'text') return node.text;
  const inner = node.text ?? node.key ?? node.items?.map(brief).join('|') ?? brief(node.children);
  return `${node.isOrdered ? 'numbered' : (node.href ?? node.kind)}{${inner}}`;
}

describe('a description in Markdown', () => {
  let early;
  before(async () => {
    early = [awaitsMarkdown(markdown('*a*')), brief(blocksOf(markdown('*a*')))];
    await loadMarkdown();
  });

  it('is plain text until the parser has loaded', () => {
    expect(early).to.eql([true, 'paragraph{*a*}']);
    expect(awaitsMarkdown(markdown('*a*'))).to.equal(false);
  });

  for (const [source, tree] of [
    ['a\r\n  b  \nc', 'a b\nc'],
    ['*a **b*** `` `c` ``', 'emphasis{a strong{b}} code{`c`}'],
    ['See `#a.b#`, #c.d# and #1#', 'See setting{a.b}, setting{c.d} and #1#'],
    ['[a `b`](https://example.com/x "t")', 'https://example.com/x{a code{b}}'],
    ['At https://example.com.', 'At https://example.com{https://example.com}.'],
    ['<https://example.com>', 'https://example.com{https://example.com}'],
    ['[a][r]\n\n[R]: https://example.com', 'https://example.com{a}'],
    ['[a](javascript:alert(1)) [b](command:x) ![c](https://example.com/c.png)', 'a b c'],
    ['<b onclick="x">a</b> list[0]', '<b onclick="x">a</b> list[0]'],
    ['\\*a &amp; &#x41; &nope;', '*a & A &nope;'],
    ['## Title ##', 'Title'],
    ['> a\n> b', 'a b'],
  ]) {
    it(`reads ${JSON.stringify(source)}`, () =>
      expect(brief(blocksOf(markdown(source)))).to.equal(`paragraph{${tree}}`));
  }

  it('has lists and blocks of code', () => {
    expect(brief(blocksOf(markdown('- a\n  1. b\n- c\n\n```js\n*x*\n\n y\n```')))).to.equal(
      'list{paragraph{a}numbered{paragraph{b}}|paragraph{c}}code{*x*\n\n y}',
    );
  });

  it('keeps the words of one that is nested without end', () => {
    for (const source of [`${'> '.repeat(9000)}deep`, `${'*'.repeat(9000)}deep${'*'.repeat(9000)}`])
      expect(brief(blocksOf(markdown(source)))).to.contain('deep');
  });

  it('is not looked for in plain text', () => {
    const blocks = blocksOf({ text: '*a*\nb\n\nc', isMarkdown: false });
    expect(brief(blocks)).to.equal('paragraph{*a*\nb}paragraph{c}');
  });
});
