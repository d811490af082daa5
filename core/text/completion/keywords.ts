import type { Vocabulary } from './words.js';

const JAVASCRIPT = `async await break case catch class const continue debugger default delete do else
  export extends false finally for from function get if import in instanceof let new null of return
  set static super switch this throw true try typeof undefined var void while yield`;

const TYPESCRIPT = `${JAVASCRIPT} abstract any as asserts bigint boolean declare enum implements infer
  interface is keyof namespace never number object override private protected public readonly
  satisfies string symbol type unknown`;

const JAVA = `abstract assert boolean break byte case catch char class continue default do double else
  enum extends false final finally float for if implements import instanceof int interface long
  native new null package permits private protected public record return sealed short static super
  switch synchronized this throw throws transient true try var void volatile while yield`;

const PYTHON = `False None True and as assert async await break case class continue def del elif else
  except finally for from global if import in is lambda match nonlocal not or pass raise return try
  while with yield`;

const CSS = `absolute align-items animation aspect-ratio auto background background-color block bold
  border border-color border-radius bottom box-shadow box-sizing center color column content
  currentColor cursor display fixed flex flex-direction flex-wrap font font-family font-size
  font-style font-weight gap grid grid-template-columns grid-template-rows height hidden important
  inherit initial inline inline-block inset justify-content left line-height margin max-height
  max-width min-height min-width none opacity outline overflow padding pointer position relative
  right solid sticky text-align text-decoration top transform transition transparent unset
  visibility white-space width z-index`;

const VALUES = 'false null true';

const KEYWORDS: Record<string, string> = {
  JavaScript: JAVASCRIPT,
  JSX: JAVASCRIPT,
  TypeScript: TYPESCRIPT,
  TSX: TYPESCRIPT,
  Java: JAVA,
  Python: PYTHON,
  CSS,
  JSON: VALUES,
  'JSON with Comments': VALUES,
  YAML: VALUES,
};

const WITH_HYPHENS = ['CSS', 'HTML', 'XML', 'YAML'];

/** For a language by its name. One that is not built in has only the `keywords` that it brings. */
export function vocabularyOf(name = '', keywords?: readonly string[]): Vocabulary {
  const builtIn = Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name]?.split(/\s+/) : undefined;
  return { keywords: keywords ?? builtIn ?? [], hasHyphens: WITH_HYPHENS.includes(name) };
}
