// An ESLint rule: what a user reads is in the catalogues under locales/, and never in a string in the code.

/** Two words in a row, such as `no cards`. */
const WORDS = /(?<![\w/.:=<$-])[A-Za-z][a-z’']+[,.:;!?]? +[A-Za-z][a-z’']*(?![\w/=(-])/;
/** A word beside a value in a template, such as `${count} cards` or `Page ${page}`. */
const WORD_BY_VALUE = /^[,.:;]? [A-Za-z][a-z’']+(?![\w/:=-])|(?<![\w/])[A-Z][a-z]+:? $/;
/** A word that is capitalised as a label is, such as `Back` or `Done!`. */
const LABEL = /^[^\w]*[A-Z][a-z’']+[.:!?…]?[^\w]*$/;

/** Command lines are the same in every language. These fields and arguments hold one, or a part of one. */
const COMMAND_FIELDS = ['examples', 'usage', 'command', 'prefill'];
const COMMAND_ARGUMENTS = { button: 1, runLine: 1, pickDeck: 1, code: 0 };
/** Functions whose first argument only a program reads. */
const PROGRAM_ARGUMENTS = { Symbol: 0, statementOf: 0 };

/** Faults, logs and start-up errors are for the operator, who reads them in English beside the documentation. */
const OPERATOR_ERRORS = ['Error', 'TypeError', 'RangeError', 'StartError', 'StoreError'];
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'fatal'];

const SQL = /^\s*(?:SELECT|INSERT|UPDATE|DELETE|CREATE|PRAGMA|BEGIN|SET|ROLLBACK|RELEASE|SAVEPOINT|VACUUM)\b/;

const enclosingClass = (node) =>
  node.type.startsWith('Class') && node.superClass ? node : enclosingClass(node.parent);

/** Whether the string, or something that it is a part of, is meant for a program or for the operator. */
function isExempt(node) {
  for (let child = node, parent = node.parent; parent; child = parent, parent = parent.parent) {
    if (/^(?:Import|Export(?:All)?Declaration|TSLiteralType|TaggedTemplate)/.test(parent.type)) return true;
    if (parent.type === 'Property' && (parent.key === child || COMMAND_FIELDS.includes(parent.key.name))) return true;
    if (parent.type === 'NewExpression' && [...OPERATOR_ERRORS, 'RegExp'].includes(parent.callee.name)) return true;
    if (parent.type === 'CallExpression') {
      const { callee } = parent;
      if (parent.arguments[COMMAND_ARGUMENTS[callee.name] ?? PROGRAM_ARGUMENTS[callee.name]] === child) return true;
      if (callee.type === 'Super') return OPERATOR_ERRORS.includes(enclosingClass(parent).superClass.name);
      if (callee.type === 'MemberExpression' && LOG_LEVELS.includes(callee.property.name)) return true;
    }
    if (/Statement$|Function/.test(parent.type)) return false;
  }
  return false;
}

/** A single word that is compared with something is data. */
const isCompared = ({ parent }) =>
  parent.type === 'SwitchCase' || (parent.type === 'BinaryExpression' && parent.operator !== '+');

export default {
  meta: {
    type: 'problem',
    messages: { sentence: 'Move this wording to a catalogue in locales/en, and name it with t().' },
  },
  create(context) {
    const report = (node) => isExempt(node) || context.report({ node, messageId: 'sentence' });
    return {
      Literal(node) {
        if (typeof node.value !== 'string' || SQL.test(node.value)) return;
        if (WORDS.test(node.value) || (LABEL.test(node.value) && !isCompared(node))) report(node);
      },
      TemplateLiteral(node) {
        const parts = node.quasis.map(({ value }) => value.cooked ?? '');
        if (!SQL.test(parts[0]) && parts.some((part) => WORDS.test(part) || WORD_BY_VALUE.test(part))) report(node);
      },
    };
  },
};
