// What dist/browser/panelwork.js is built from: every tag, and every export.
import './define.js';

export * from '../index.js';
