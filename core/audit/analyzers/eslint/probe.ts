/** Many rules compile a pattern only when they meet the syntax it is for, so this has much of it. */
export const PROBE = `import def_a, * as all from 'a/b';
import { one as two } from './c';
// todo: a line comment
/* a block comment */
/** A doc comment. */
export default function name_a(first_a, { second_a } = {}, ...rest) {
  let unused_a = 1; // inline
  const [_left, right] = [10, "text"], { top_a, ...others } = first_a['key_a'];
  switch (second_a) {
    case 1:
      right();
      // falls
    case 2:
      break;
    // none
  }
  try { first_a.deep.member = new all.lower(Upper(), def_a); } catch (err) { two(rest, top_a); }
  return { key_a: function () {}, method_a() {}, get a() { return others; } };
}
export class Kind { #own_a = 1; _member() { return require('d'); } }
export { two as three };
export * from 'e';
function callback(err, unused_b) { var x = !!err + \`\${x}\`; }
`;
