import { defineNamespaceScope } from './namespace-scope.js';

defineNamespaceScope();
