import { defineWizardStep } from './wizard-step.js';

defineWizardStep();
