const EXPLANATION =
  /^(?:(?:answer|general)[ _-]?)?(?:explanations?|rationale|feedback|remarks?|erklärung|erläuterung|begründung|explication|explicaci[oó]n|explicação|justificativa|spiegazione|uitleg|wyjaśnienie|açıklama|penjelasan|pembahasan|giải thích|пояснение|объяснение|(?:答案|试题)?解析|解説|해설)$/iu;

/** Whether a column or key of this name says why the answer is right. */
export const isExplanation = (name: string): boolean => EXPLANATION.test(name.trim());
