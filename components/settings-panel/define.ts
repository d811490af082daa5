import { defineSettingsPanel } from './settings-panel.js';

defineSettingsPanel();
