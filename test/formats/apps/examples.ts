import Database from 'better-sqlite3';

export function database(sql: string): Uint8Array {
  const opened = new Database(':memory:');
  const bytes = opened.exec(sql).serialize();
  opened.close();
  return bytes;
}

export const vocabulary = (...lookUps: [word: string, sentence: string][]): Uint8Array =>
  database(`
    CREATE TABLE WORDS (id TEXT PRIMARY KEY, word TEXT);
    CREATE TABLE LOOKUPS (id TEXT PRIMARY KEY, word_key TEXT, usage TEXT);
    ${lookUps.map(([word, sentence], at) => `INSERT OR IGNORE INTO WORDS VALUES ('en:${word}', '${word}'); INSERT INTO LOOKUPS VALUES (${at}, 'en:${word}', '${sentence}');`).join('')}
  `);

export const MOCHI_DATA = JSON.stringify({
  '~:version': 2,
  '~:templates': {
    '~#list': [
      {
        '~:id': '~:t',
        '~:content': '# << Word >>\n---\n<<Sense>><<#Note>> (<<Note>>)<</Note>>',
        '~:fields': { '~:name': { '~:name': 'Word' }, '~:s': { '~:name': 'Sense' } },
      },
    ],
  },
  '~:decks': [
    { '~:id': '~:a', '~:name': 'Body' },
    {
      '~:id': '~:b',
      '~:name': 'Bones',
      '~:parent-id': '~:a',
      '~:cards': {
        '~#list': [
          {
            '~:id': '~:c1',
            '~:content': 'Which bone? ![](@media/x.png)\n---\nFemur',
            '~:reviews': [
              {
                '~:date': { '~#dt': Date.UTC(2025, 0, 1) },
                '~:due': { '~#dt': Date.UTC(2025, 0, 5) },
                '~:interval': 4,
                '~:remembered?': true,
              },
            ],
          },
          {
            '~:content': '',
            '~:template-id': '~:t',
            '~:fields': { '~:name': { '~:value': 'ulna' }, '~:s': { '~:value': 'Elle' } },
          },
          { '~:content': 'old\n---\ngone', '~:trashed?': { '~#dt': 1 } },
        ],
      },
    },
  ],
});

export const MOCHI_EDN =
  '{:version 2 :decks [{:id :d :name "Bones" :cards [{:content "The {{femur}} is long" :tags #{"leg"}}]}]}';

export const MNEMOSYNE_CARDS = `<openSM2sync>
<log type="10" o_id="t"><name>Body::Bones</name></log>
<log type="16" o_id="f1"><f>ulna &lt;img src="x.png"&gt;</f><m_1>Elle</m_1><n>forearm</n></log>
<log type="6" o_id="c1" fact="f1" fact_v="3.1" tags="t" gr="-1" l_rp="-1" n_rp="-1"></log>
<log type="6" o_id="c2" fact="f1" fact_v="3.2" tags="t" gr="4" e="2.2" l_rp="864000" n_rp="1123200"></log>
<log type="16" o_id="f2"><text>The [femur:bone] meets the [tibia]</text></log>
<log type="6" o_id="c3" fact="f2" fact_v="5.1" tags="t"></log>
</openSM2sync>`;

export const CROWD_ANKI = JSON.stringify({
  __type__: 'Deck',
  name: 'Body',
  notes: [],
  note_models: [
    {
      crowdanki_uuid: 'm',
      flds: [{ name: 'Front' }, { name: 'Back' }, { name: 'Both' }],
      tmpls: [
        { qfmt: '{{Front}}', afmt: '{{Back}}' },
        { qfmt: '{{#Both}}{{Back}}{{/Both}}', afmt: '{{Front}}' },
      ],
    },
  ],
  children: [
    {
      name: 'Bones',
      notes: [
        { guid: 'g1', note_model_uuid: 'm', fields: ['ulna', 'Elle', 'y'] },
        {
          guid: 'g2',
          note_model_uuid: 'm',
          fields: ['[latex]\\textbf{Area} $a^2$[/latex]', 'Square <img src="x.png">', ''],
        },
      ],
    },
  ],
});
