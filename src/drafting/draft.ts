/** A card that is proposed from a student's notes, and waits for them to look at it. It is plain data. */
export interface Draft {
  /** A cloze draft has one blank number, so every draft is one card. */
  kind: 'plain' | 'cloze';
  /** For a cloze draft: the text, with `{{c1::answer}}`. */
  front: string;
  back: string;
  /** The words of the notes that bear it out, as plain text. Empty for a model's draft on a topic. */
  passage: string;
  /** The page or slide of the passage, where the notes have them. */
  page?: number;
  /** The index of the passage's block in the outline. */
  block?: number;
  /** `pair`: the notes already held it as a card. `rule` and `model`: it was worded from prose. */
  madeBy: 'pair' | 'rule' | 'model';
}
