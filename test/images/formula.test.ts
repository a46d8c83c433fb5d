import { describe, expect, it } from 'vitest';
import { drawFormulas } from '../../src/images/formula.ts';
import { formulaFiles } from '../../src/images/formula-files.ts';
import { findFormulas } from '../../src/images/formula-syntax.ts';
import type { Workers } from '../../src/workers/task.ts';
import { inspect } from './png.ts';

const draw = (text: string) => drawFormulas({ text, theme: 'light' });

describe('finding formulas', () => {
  it.each([
    ['\\(a\\) and \\[b\\]', ['a', 'b']],
    ['$a$, $2x$ and $$\nb\n$$', ['a', '2x', 'b']],
    ['the $n$th term costs $5', ['n']],
    ['$5 buys $x^2$', ['x^2']],
    ['$a \\$ b$', ['a \\$ b']],
    ['$5 and $6', []],
    ['$5-$6 or 5$/6$', []],
    ['US$5, or about 7 C$', []],
    ['\\$a\\$', []],
    ['$HOME/$USER', []],
    ['`$a$` and\n```\n\\(b\\)\n```', []],
    ['$$$ or $$$$', []],
    ['\\(never closed', []],
  ])('in %j gives %j', (text, formulas) => {
    expect(findFormulas(text).map(({ tex }) => tex)).toEqual(formulas);
  });
});

describe('drawing formulas', () => {
  it.each(['light', 'dark'] as const)('follows the %s theme', async (theme) => {
    expect(inspect(await drawFormulas({ text: 'Solve $x^2 = 4$.', theme }))).toMatchObject({ theme, blank: false });
  });

  it.each([
    ['one letter', '$x$'],
    ['a long sum', `$${Array.from({ length: 60 }, (_, index) => `a_{${index}}`).join('+')}$`],
    ['a tall matrix', `$$\\begin{pmatrix}${'1\\\\'.repeat(30)}\\end{pmatrix}$$`],
    ['hundreds of formulas', '$\\frac{a}{b}$ '.repeat(400)],
    ['chemistry among Chinese words', '水是 $\\ce{H2O}$'],
    ['a good formula beside a broken one', '$x$ and $\\nonsense$'],
  ])('fits %s in a photo', async (_, text) => {
    const { width, height, blank, cropped } = inspect(await draw(text));
    expect({ blank, cropped }).toEqual({ blank: false, cropped: false });
    expect(Math.max(width / height, height / width)).toBeLessThan(4);
    expect(width + height).toBeLessThan(10_000);
  });

  it.each([
    '$\\frac{1$',
    '$\\nonsense$',
    '$\\def\\a{\\a}\\a$',
    '$\\rule{9999em}{9999em}$',
    '$\\text{水}$',
    '$\\require{html}x$',
    '$\\mmlToken{mi}[href="picture.png"]{x}$',
    `$${'{'.repeat(9000)}x${'}'.repeat(9000)}$`,
  ])('gives no picture for what cannot be drawn (%#)', async (text) => {
    expect(await draw(text)).toBeUndefined();
  });

  it("keeps one card's definitions from the next", async () => {
    const before = await draw('$\\color{red}\\pi$');
    expect(await draw('$\\newcommand{\\mine}{y}\\def\\pi{3}\\definecolor{red}{rgb}{0,1,0}x$ $\\mine$')).toBeDefined();
    expect(await draw('$\\mine$')).toBeUndefined();
    expect(await draw('$\\color{red}\\pi$')).toEqual(before);
  });
});

describe('the cache of formulas', () => {
  it('draws a side once for each theme, and lets the oldest go when it is full', async () => {
    let drawn = 0;
    const workers = { run: async () => (drawn++, new Uint8Array(1_000_000)) } as unknown as Workers;
    const show = (text: string, theme: 'light' | 'dark' = 'light') => formulaFiles(text, theme)[0]?.draw(workers, 'en');
    await show('$a$');
    await show('$a$');
    await show('$a$', 'dark');
    expect(drawn).toBe(2);
    for (let index = 0; index < 20; index++) await show(`$b_{${index}}$`);
    await show('$a$');
    expect(drawn).toBe(23);
  });
});
