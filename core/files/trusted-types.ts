/** The kit's one Trusted Types policy. It checks nothing, so each caller says why its value is safe. */

/** Its results are trusted objects, which the DOM's typings know only as strings. */
interface Policy {
  createHTML(text: string): string;
  createScriptURL(text: string): string;
}

interface Factory {
  createPolicy(name: string, rules: Policy): Policy;
}

const PLAIN: Policy = { createHTML: (text) => text, createScriptURL: (text) => text };

let policy: Policy | undefined;

/** Where the page does not list the name, strings stay strings, and its default policy decides. */
export function trusted(): Policy {
  const { trustedTypes } = globalThis as { trustedTypes?: Factory };
  try {
    return (policy ??= trustedTypes?.createPolicy('panelwork', PLAIN) ?? PLAIN);
  } catch {
    return (policy = PLAIN);
  }
}
