const table = <T>(entries: Record<string, T>): Map<string, T> =>
  new Map(
    Object.entries(entries).flatMap(([names, value]) => names.split(/\s+/).map((name) => [name, value] as const)),
  );

/** How many arguments of a command say how its text looks, and are not text themselves. */
export const SETTINGS = table({
  [`vspace hspace label index color textcolor colorbox href parbox stretch phantom vphantom hphantom cline scalebox rotatebox
    raisebox fontfamily linespread pagestyle thispagestyle foreignlanguage selectlanguage cardfrontfoot cardbackfoot input`]:
    1,
  'setlength addtolength setcounter fontsize rule multicolumn multirow resizebox fcolorbox': 2,
});

/** The same for environments. */
export const ENVIRONMENT_SETTINGS = table({
  'tabular longtable minipage multicols varwidth spacing CJK': 1,
  'tabularx wrapfigure': 2,
});

export const SYMBOLS = table({
  'ldots dots textellipsis': '…',
  'par newline linebreak medskip bigskip smallskip tabularnewline': '\n',
  'quad qquad hfill enspace space': ' ',
  LaTeX: 'LaTeX',
  TeX: 'TeX',
  ss: 'ß',
  ae: 'æ',
  AE: 'Æ',
  oe: 'œ',
  o: 'ø',
  O: 'Ø',
  aa: 'å',
  AA: 'Å',
  l: 'ł',
  i: 'i',
  S: '§',
  textbackslash: '\\',
  textless: '<',
  textgreater: '>',
  textbar: '|',
  textasciitilde: '~',
  textasciicircum: '^',
  textunderscore: '_',
  'textdegree degree': '°',
  textendash: '–',
  textemdash: '—',
  textbullet: '•',
  euro: '€',
  pounds: '£',
  slash: '/',
  textrightarrow: '→',
  glqq: '„',
  grqq: '“',
  og: '«',
  fg: '»',
  [`tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge bf it rm sf tt em sc sl bfseries itshape slshape scshape
    upshape mdseries rmfamily sffamily ttfamily normalfont selectfont centering center raggedright raggedleft noindent indent vfill
    hline toprule midrule bottomrule hrule hrulefill dotfill newpage clearpage relax protect begingroup endgroup xspace strut null
    displaystyle boldmath sloppy fill leavevmode ignorespaces`]: '',
});

/** The combining mark for each accent. */
export const ACCENTS = table({
  '"': '\u0308',
  "'": '\u0301',
  '`': '\u0300',
  '^': '\u0302',
  '~': '\u0303',
  '=': '\u0304',
  '.': '\u0307',
  c: '\u0327',
  v: '\u030c',
  u: '\u0306',
  H: '\u030b',
  k: '\u0328',
  r: '\u030a',
});

export const MATH_ENVIRONMENT = /^(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math)\*?$/;
export const DRAWN_ENVIRONMENT = /^(?:tikzpicture|tikzcd|picture|pspicture|circuitikz)$/;
/** Commands that are formulas by themselves. */
export const MATH_COMMAND = /^(?:ensuremath|ce)$/;
