export type Theme = 'light' | 'dark';

export interface Palette {
  background: string;
  foreground: string;
  muted: string;
  grid: string;
  accent: string;
  warning: string;
  /** From a day without study to the busiest. */
  heat: [string, string, string, string, string];
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    background: '#ffffff',
    foreground: '#1b2430',
    muted: '#5b6675',
    grid: '#e2e6ec',
    accent: '#1f6fd6',
    warning: '#c2570c',
    heat: ['#eceff3', '#b5d3f7', '#72aaee', '#2f7de1', '#124a96'],
  },
  dark: {
    background: '#1c2128',
    foreground: '#eef2f7',
    muted: '#a3aebd',
    grid: '#363e4a',
    accent: '#62a8ff',
    warning: '#ffa657',
    heat: ['#2b323c', '#214a7d', '#2c6bb8', '#4f9bf5', '#a9d1ff'],
  },
};
