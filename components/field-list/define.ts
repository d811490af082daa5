import { defineFieldList } from './field-list.js';

defineFieldList();
