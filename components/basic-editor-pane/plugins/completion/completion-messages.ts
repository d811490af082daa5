import { registerMessages } from '../../../internal/message-tables.js';

export const completionMessages = /* @__PURE__ */ registerMessages({
  completions: 'Suggestions',
  noCompletions: 'No suggestions.',
  stepCompletion: 'Completion',
});
