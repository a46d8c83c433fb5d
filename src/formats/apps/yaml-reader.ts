import { FileError } from '../../protocol/refusal.ts';
import { type Reader, withProblems } from '../readings/reading.ts';
import { readCardList } from './card-list.ts';

const YAML_NAME = /\.ya?ml$/i;
const OTHER_NAME = /\.(?:md|mdx|markdown)$/i;
/** A list, a nested key, quotes or a block. Plain `word: meaning` lines are an ordinary list of words. */
const STRUCTURE = /^(?:- |[ ]+[^\s#]|["'])|: +["'|>[{]/m;
const OPENING = /^(?:[ \t]*(?:#.*|---)?\n){0,50} *(?:- +)?[\w-]+:(?: |$)/m;
const QUESTION_KEY = /^ *(?:- +)?(?:question|front|term|word|prompt): /m;
const ANSWER_KEY = /^ +(?:answers?|back|definition|meaning|translation|options|choices):(?: |$)/m;
const OPENING_LENGTH = 5000;

/** A list of cards in YAML, under any name if its keys are the usual ones. */
export const yamlReader: Reader = {
  async offer(source) {
    const text = source.text() ?? '';
    const opening = text.slice(0, OPENING_LENGTH);
    const isNamed = YAML_NAME.test(source.name);
    const hasCardKeys = OPENING.exec(opening)?.index === 0 && QUESTION_KEY.test(opening) && ANSWER_KEY.test(opening);
    if (isNamed ? !STRUCTURE.test(text) : !hasCardKeys || OTHER_NAME.test(source.name)) return [];
    const { parseYaml } = await import('./yaml.ts');
    try {
      const { value, problems } = parseYaml(text, source.limits);
      return [withProblems(readCardList(value, 'yaml', source.overrides), problems)];
    } catch (error) {
      // Typed notes can look like YAML without being so.
      const mayBeNotes = error instanceof FileError && /^read-(?:malformed|xml-no-cards)/.test(error.message);
      if (mayBeNotes && !(isNamed && hasCardKeys && error.message.includes('malformed'))) return [];
      throw error;
    }
  },
};
