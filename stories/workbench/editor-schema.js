const tick = (title, value, description) => ({
  type: 'boolean',
  default: value,
  title,
  description,
});

/** In the form of a VS Code extension's `contributes.configuration`. The editor finds these keys through the scope. */
export const EDITOR_SCHEMA = {
  contributes: {
    configuration: [
      {
        title: 'Editor',
        order: 1,
        properties: {
          lineNumbers: tick('Line Numbers', true, 'Shows the number of each line.'),
          currentLine: tick('Current Line', true, 'Highlights the line that has the caret.'),
          softWrap: tick('Soft Wrap', false, 'Wraps long lines.'),
          folding: tick('Folding', true, 'Lets blocks be folded.'),
          braceMatching: tick('Brace Matching', true, 'Highlights the partner of a brace.'),
          markOccurrences: tick('Occurrences', true, 'Marks the selected word in other places.'),
        },
      },
      {
        title: 'Typing',
        order: 2,
        properties: {
          tabSize: {
            type: 'integer',
            minimum: 1,
            maximum: 16,
            default: 4,
            markdownDescription: 'The width of a tab, and of an indent. See also `#useTabs#`.',
          },
          useTabs: tick('Use Tabs', true, 'Indents with tab characters.'),
          detectIndent: tick('Detect Indent', true, 'Indents as the file does, if it has indents.'),
          autoIndent: tick('Auto Indent', true, 'Indents new lines.'),
          closeBrackets: tick('Close Brackets', true, 'Closes brackets and quotes.'),
          autoComplete: tick('Auto Complete', false, 'Offers nearby words without Ctrl+Space.'),
          cutCopyLine: tick('Cut or Copy the Line', true, 'Takes the line if nothing is selected.'),
        },
      },
      {
        title: 'Undo',
        order: 3,
        properties: {
          undoMergeCount: {
            title: 'Keys in One Step',
            type: 'integer',
            minimum: 1,
            maximum: 999,
            default: 10,
            description: 'Keys of one kind that are typed in a row are undone together.',
          },
          undoNavigation: tick('Undo Jumps', true, 'Undoes jumps of the caret too.'),
        },
      },
    ],
  },
};

export const EDITOR_DEFAULTS = Object.fromEntries(
  EDITOR_SCHEMA.contributes.configuration
    .flatMap(({ properties }) => Object.entries(properties))
    .map(([key, setting]) => [key, setting.default]),
);
