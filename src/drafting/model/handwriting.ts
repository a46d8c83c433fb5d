import { cleanText } from '../../lib/notes/normalize.ts';
import { type Model, ModelFailure } from '../../models/model.ts';
import { objectsIn } from '../../models/output.ts';
import { type Localizable, paragraphs, sentences, t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { Outline } from '../../formats/outline/outline.ts';
import { type NotesFile, readNotes, type ReadNotesOptions } from '../read-notes.ts';
import { TRANSCRIPT, transcriptRequest } from './requests.ts';
import { explain, type Shortfall } from './shortfall.ts';

export interface TranscribedNotes {
  outline: Outline;
  /** Says that a model read some pages, or why it could not. */
  notice?: Localizable;
}

/** Reads notes, and shows the model each page that OCR cannot read. After one failure it is shown no more. */
export async function readNotesWithModel(
  files: NotesFile[],
  options: ReadNotesOptions,
  model: Model,
): Promise<TranscribedNotes> {
  let pages = 0;
  let failure: Shortfall | undefined;
  let flaw: Shortfall | undefined;

  const transcribe: ReadNotesOptions['transcribe'] = async (picture) => {
    if (failure) return undefined;
    try {
      const { text, ending } = await model.ask(transcriptRequest(picture));
      if (ending !== 'whole') flaw = ending;
      const [transcript] = objectsIn(text, TRANSCRIPT);
      if (!transcript?.legible || !transcript.markdown.trim()) return undefined;
      pages++;
      return cleanText(transcript.markdown);
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      failure = error.reason;
      return undefined;
    }
  };
  const trouble = (): Localizable => {
    const shortfall = failure ?? flaw;
    return shortfall && explain(shortfall);
  };

  try {
    const outline = await readNotes(files, { ...options, transcribe });
    return { outline, notice: sentences(pages > 0 && t('model-read-pages', { count: pages }), trouble()) };
  } catch (error) {
    if (!(error instanceof FileError) || !trouble()) throw error;
    throw new FileError(paragraphs(error.text, trouble()));
  }
}
