/** The tree that a description is drawn from. */

export type Inline =
  | { readonly kind: 'text' | 'code'; readonly text: string }
  | { readonly kind: 'emphasis' | 'strong'; readonly children: readonly Inline[] }
  /** Its address is `http` or `https`. */
  | { readonly kind: 'link'; readonly href: string; readonly children: readonly Inline[] }
  /** A link to another setting. */
  | { readonly kind: 'setting'; readonly key: string };

export type Block =
  /** A `\n` in its text is a line break. */
  | { readonly kind: 'paragraph'; readonly children: readonly Inline[] }
  | { readonly kind: 'code'; readonly text: string }
  | {
      readonly kind: 'list';
      readonly isOrdered: boolean;
      readonly items: readonly (readonly Block[])[];
    };
