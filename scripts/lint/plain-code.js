// The minifier writes short code, so we write clear code.

export const plainRules = {
  complexity: ['error', 20],
  curly: ['error', 'multi-line'],
  'no-implicit-coercion': 'error',
  'no-multi-assign': 'error',
  'no-nested-ternary': 'error',
  'no-void': ['error', { allowAsStatement: true }],
};

const usedAsValue = ':not(ExpressionStatement, ForStatement)';

export const terseSyntax = [
  { selector: 'SequenceExpression', message: 'Write statements in place of the comma operator.' },
  {
    selector: `${usedAsValue} > :matches(AssignmentExpression, UpdateExpression)`,
    message: 'Make the assignment a statement of its own.',
  },
  {
    selector: ':matches(ConditionalExpression > .test, ConditionalExpression > * > *):matches(ConditionalExpression)',
    message: 'Use early returns, a named value or a table in place of a conditional inside a conditional.',
  },
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare each variable by itself.',
  },
  { selector: 'ObjectExpression > SpreadElement > ObjectExpression', message: 'Write the keys themselves.' },
  {
    selector: 'CallExpression[callee.property.name=/^(then|catch)$/] > Identifier.arguments[name="Boolean"]',
    message: 'Use try and catch, and say why the failure is harmless.',
  },
  {
    selector: 'BinaryExpression[operator="==="][left.operator="*"][right.value=1]',
    message: 'Use Math.abs(), or a function whose name says what is meant.',
  },
  {
    selector: 'NewExpression > Literal.arguments[raw=/^(true|false)$/]',
    message: 'Pass an object with named options in place of a bare true or false.',
  },
  {
    selector: String.raw`CallExpression[callee.property.name="test"][callee.object.regex.pattern=/^\^\([\w|-]+\)\$$/]`,
    message: 'Use a named set in place of a regular expression that lists words.',
  },
];
