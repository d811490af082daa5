import { defineSchemaFields } from './schema-fields.js';

defineSchemaFields();
