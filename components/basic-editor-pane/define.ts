import { defineBasicEditorPane } from './basic-editor-pane.js';

defineBasicEditorPane();
