// Writes the types of the catalogues' keys and arguments from the English files, so that the compiler checks each `t`.
import fs from 'node:fs';
import path from 'node:path';
import { parse, Visitor } from '@fluent/syntax';

const ROOT = path.dirname(import.meta.dirname);
const OUTPUT = path.join(ROOT, 'src/protocol/phrase-keys.generated.ts');
const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Every message of a language by its key. A broken entry or a repeated key is an error. */
export function readMessages(folder) {
  const messages = new Map();
  for (const file of fs.readdirSync(folder).sort()) {
    for (const entry of parse(fs.readFileSync(path.join(folder, file), 'utf8')).body) {
      if (entry.type === 'Junk') throw new Error(`${file}: ${entry.annotations[0]?.message}\n${entry.content}`);
      if (entry.type !== 'Message') continue;
      if (messages.has(entry.id.name)) throw new Error(`${file}: the key ${entry.id.name} is used twice.`);
      messages.set(entry.id.name, entry);
    }
  }
  return messages;
}

/** Finds the variables of a message, and the type that each must have. */
class Variables extends Visitor {
  types = new Map();

  constructor(messages) {
    super();
    this.messages = messages;
  }

  visitVariableReference({ id }) {
    if (!this.types.has(id.name)) this.types.set(id.name, 'Text | number');
  }

  visitMessageReference({ id }) {
    if (!this.messages.has(id.name)) throw new Error(`There is no message ${id.name} to refer to.`);
    this.visit(this.messages.get(id.name).value);
  }

  visitFunctionReference(node) {
    for (const { id } of node.arguments.positional) if (id) this.types.set(id.name, 'number');
  }

  visitSelectExpression(node) {
    if (node.selector.type === 'VariableReference') {
      const keys = node.variants.map(({ key }) => key);
      const isPlural = keys.every((key) => key.type === 'NumberLiteral' || PLURAL_FORMS.includes(key.name));
      this.types.set(node.selector.id.name, isPlural ? 'number' : keys.map(({ name }) => `'${name}'`).join(' | '));
    }
    this.genericVisit(node);
  }
}

export function phraseTypes(messages) {
  const members = [...messages].map(([key, message]) => {
    const variables = new Variables(messages);
    variables.visit(message.value);
    const fields = [...variables.types].map(([name, type]) => `${name}: ${type}`).join('; ');
    return `  '${key}': ${fields ? `{ ${fields} }` : 'undefined'};\n`;
  });
  const heading = '// Generated from locales/en by scripts/phrase-types.js.\n';
  return `${heading}export interface PhraseArguments<Text> {\n${members.join('')}}\n`;
}

export function writePhraseTypes() {
  const types = phraseTypes(readMessages(path.join(ROOT, 'locales/en')));
  if (!fs.existsSync(OUTPUT) || fs.readFileSync(OUTPUT, 'utf8') !== types) fs.writeFileSync(OUTPUT, types);
}

if (process.argv[1] === import.meta.filename) writePhraseTypes();
