import { defineWizardSummary } from './wizard-summary.js';

defineWizardSummary();
