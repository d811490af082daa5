import type { CommandContext } from '../../../../core/text/commands.js';
import { vocabularyOf } from '../../../../core/text/completion/keywords.js';
import { completeWord, type Vocabulary } from '../../../../core/text/completion/words.js';
import type { EditorSyntax } from '../../editor-syntax.js';
import type { Provider } from './session.js';

export type WordSyntax = Pick<EditorSyntax, 'language' | 'styleAt' | 'rulesAt'>;

function vocabularyAt(syntax: WordSyntax, offset: number): Vocabulary {
  const { language } = syntax;
  if (language?.name !== 'HTML') return vocabularyOf(language?.name, language?.keywords);
  // A script and a style sheet are known by their comments.
  const { lineComment, blockComment } = syntax.rulesAt(Math.max(0, offset - 1), 1);
  if (lineComment) return vocabularyOf('JavaScript');
  return vocabularyOf(blockComment?.[0] === '/*' ? 'CSS' : 'HTML');
}

/** Keywords and nearby words. In a string or a comment it has only words, and only when asked. */
export function wordProvider(context: CommandContext, syntax: WordSyntax): Provider<unknown> {
  return {
    complete({ offset, explicit }) {
      const isProse = offset > 0 && /string|comment/.test(syntax.styleAt(offset - 1) ?? '');
      if (isProse && !explicit) return undefined;
      const vocabulary = vocabularyAt(syntax, offset);
      const result = completeWord(
        offset,
        isProse ? { ...vocabulary, keywords: [] } : vocabulary,
        context,
      );
      const isNumber = /^-?\d/.test(context.document.getText(result.from, offset));
      return isNumber ? undefined : result;
    },
  };
}
