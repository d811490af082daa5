// What dist/browser/panelwork.js is built from: every tag, and every export.
import { defaultModules } from '../core/extensions/linker.js';
import * as kit from '../index.js';
import './define.js';

export * from '../index.js';

// The whole kit is loaded anyway, so extensions can import it with no set-up.
defaultModules.panelwork = kit;
