// Lets a browser test ask the real ESLint, which runs in Node.
import { Linter } from 'eslint';

export const realEslint = {
  name: 'real-eslint',
  executeCommand({ command, payload }) {
    if (command !== 'real-eslint') return undefined;
    const messages = new Linter().verify(payload.text, { rules: payload.rules });
    return messages.map(({ ruleId, line, column }) => `${line}:${column} ${ruleId}`);
  },
};
