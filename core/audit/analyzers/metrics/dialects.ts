/** What the nodes of each grammar mean for the metrics. */
import type { Parser, SyntaxNode } from '@lezer/common';

export interface Dialect {
  load(ending: string): Promise<Parser>;
  /** Whether the node is a function, or other code that runs on its own. */
  isUnit(node: SyntaxNode): boolean;
  /** Whether the node opens one more path. `text` gives its source. */
  isBranch(node: SyntaxNode, text: () => string): boolean;
}

const script: Dialect = {
  async load(ending) {
    const { parser } = await import('@lezer/javascript');
    const dialect = ending === 'tsx' ? 'jsx ts' : ending.endsWith('ts') ? 'ts' : 'jsx';
    return parser.configure({ dialect });
  },
  isUnit(node) {
    const { name } = node;
    if (name === 'ArrowFunction' || name === 'StaticBlock') return true;
    if (name === 'PropertyDeclaration') {
      const value = node.getChild('Equals')?.nextSibling;
      return Boolean(value) && !/^(ArrowFunction|FunctionExpression)$/.test(value?.name ?? '');
    }
    const mayBe = /^(Function(Declaration|Expression)|MethodDeclaration|Property)$/.test(name);
    return mayBe && node.getChild('Block') !== null;
  },
  isBranch(node, text) {
    const { name } = node;
    if (name === 'LogicOp' || name === 'UpdateOp') return /^(&&|\|\||\?\?)/.test(text());
    if (name === 'Equals')
      return /^(ParamList|PatternProperty|ArrayPattern)$/.test(node.parent?.name ?? '');
    return /^(if|for|while|case|catch|ConditionalExpression|\?\.)$/.test(name);
  },
};

const java: Dialect = {
  load: async () => (await import('@lezer/java')).parser,
  isUnit: (node) =>
    /^(LambdaExpression|(Compact)?ConstructorDeclaration)$/.test(node.name) ||
    (node.name === 'MethodDeclaration' && node.getChild('Block') !== null),
  isBranch: ({ name }, text) =>
    name === 'LogicOp'
      ? /^(&&|\|\|)/.test(text())
      : /^(if|for|while|case|catch|TernaryExpression)$/.test(name),
};

const python: Dialect = {
  load: async () => (await import('@lezer/python')).parser,
  isUnit: ({ name }) => name === 'FunctionDefinition' || name === 'LambdaExpression',
  isBranch: ({ name }) => /^(if|elif|for|while|case|except|and|or)$/.test(name),
};

export function dialectOf(ending: string): Dialect {
  return ending === 'java' ? java : ending.startsWith('py') ? python : script;
}

export const isComment = ({ name }: SyntaxNode): boolean => name.endsWith('Comment');

export function nests(node: SyntaxNode): boolean {
  if (node.name === 'IfStatement') {
    let before = node.prevSibling;
    while (before && isComment(before)) before = before.prevSibling;
    return before?.name !== 'else';
  }
  return /^((Enhanced)?For|While|Do|Switch|Try(WithResources)?|With|Match)Statement$/.test(
    node.name,
  );
}

export function countParameters(unit: SyntaxNode): number {
  const list = ['ParamList', 'FormalParameters', 'InferredParameters']
    .map((name) => unit.getChild(name))
    .find(Boolean);
  if (!list)
    return unit.name === 'LambdaExpression' && unit.firstChild?.name === 'Definition' ? 1 : 0;
  let [count, isCounted] = [0, false];
  for (let node = list.firstChild; node; node = node.nextSibling) {
    if (node.name === ',') isCounted = false;
    // Python's bare `*` and `/` only divide the others.
    else if (!isCounted && /^\w/.test(node.name) && !isComment(node))
      [count, isCounted] = [count + 1, true];
  }
  return count;
}

const NAMES = /^(VariableDefinition|(Private)?PropertyDefinition|Definition|VariableName)$/;

/** The node with the unit's own name, or with that of what it is assigned to. */
export function nameNodeOf(unit: SyntaxNode): SyntaxNode | undefined {
  const isAnonymous = /^(Arrow|Lambda)/.test(unit.name);
  for (let node = unit.firstChild; node && !isAnonymous; node = node.nextSibling)
    if (NAMES.test(node.name)) return node;
  const sign = unit.prevSibling;
  let target = /^(Equals|AssignOp|:)$/.test(sign?.name ?? '') ? sign?.prevSibling : undefined;
  if (target?.name === 'TypeAnnotation') target = target.prevSibling;
  return target && (NAMES.test(target.name) || target.name === 'MemberExpression')
    ? target
    : undefined;
}
