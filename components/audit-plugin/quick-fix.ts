import type { Finding, Fix } from '../../core/audit/analyzer.js';
import type { BasicDocument } from '../../core/text/basic-document.js';
import { auditMessages as words } from '../audit-profile-panel/audit-messages.js';
import type { BasicEditorPane } from '../basic-editor-pane/basic-editor-pane.js';
import type { PopupItem } from '../basic-editor-pane/extension-types.js';
import { endingAskedBy, keepsText, removesMark, type EditedFile } from './file-text.js';

const ENDINGS = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

/** Text that reads well between quotes in a menu. */
const isQuotable = (text: string): boolean => /^[^\n\r]{1,24}$/.test(text) && text.trim() !== '';

/** ESLint names its suggestions but not its fixes. A small one speaks for itself; else the finding does. */
function labelOf({ label, changes }: Fix, { rule, message }: Finding, text: string): string {
  const [change, another] = changes;
  if (label !== undefined) return label;
  if (change && !another) {
    const [before, after] = [text.slice(change.from, change.to), change.text];
    if (before === '' && isQuotable(after)) return words.quickFixInsert(after.trim(), rule);
    if (after === '' && isQuotable(before)) return words.quickFixRemove(before.trim(), rule);
    if (isQuotable(before) && isQuotable(after) && before.trim() !== after.trim())
      return words.quickFixReplace(before.trim(), after.trim(), rule);
  }
  return `${words.quickFix(rule)}: ${message.replace(/\.$/, '')}`;
}

/** The menu's item for a fix, or none if the editor cannot make it. It holds only for that text. */
export function itemsOf(fix: Fix, finding: Finding, file: EditedFile): PopupItem[] {
  if (!keepsText(fix, file)) {
    const label = labelOf(fix, finding, file.text);
    const action = (editor: BasicEditorPane): unknown =>
      editor.document.value === file.text &&
      editor.edit(label, () => editor.replaceRanges(fix.changes));
    return [{ label, action }];
  }
  const setting = (label: string, properties: Partial<BasicDocument>): PopupItem => ({
    label,
    action({ readOnly, protected: isProtected, document }: BasicEditorPane): boolean {
      if (readOnly || isProtected || document.value !== file.text) return false;
      Object.assign(document, properties);
      return true;
    },
  });
  const lineEnding = endingAskedBy(fix, file);
  if (lineEnding) return [setting(words.quickFixLineEnds(ENDINGS[lineEnding]), { lineEnding })];
  if (!removesMark(fix, file)) return [];
  return [setting(labelOf(fix, finding, file.text), { hasByteOrderMark: false })];
}
