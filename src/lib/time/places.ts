/* eslint-disable deckhand/no-sentences -- These are names of places, as the list of cities spells them. */
import { createRequire } from 'node:module';
import type { CityData } from 'city-timezones';
import { searchKey } from '../notes/normalize.ts';

export interface Place {
  zone: string;
  /** "Portland, Oregon". */
  label: string;
  population: number;
}

/** Names that the list of cities spells another way. */
const ALIASES = new Map(
  Object.entries({
    nyc: 'new york',
    'new york city': 'new york',
    la: 'los angeles',
    sf: 'san francisco',
    dc: 'washington dc',
    washington: 'washington dc',
    bombay: 'mumbai',
    bengaluru: 'bangalore',
    peking: 'beijing',
    'saint petersburg': 'st petersburg',
    munchen: 'munich',
    koln: 'cologne',
    wien: 'vienna',
    roma: 'rome',
    uk: 'united kingdom',
    england: 'united kingdom',
    scotland: 'united kingdom',
    wales: 'united kingdom',
    us: 'united states of america',
    usa: 'united states of america',
    'united states': 'united states of america',
    uae: 'united arab emirates',
    korea: 'south korea',
  }),
);

export const placeKey = (name: string): string => searchKey(name.replace(/[.'’]/g, '').replace(/[,_-]/g, ' '));

let index: Map<string, Place[]> | undefined;

/** Built on first use: most processes never need it. */
function buildIndex(): Map<string, Place[]> {
  const { cityMapping } = createRequire(import.meta.url)('city-timezones') as { cityMapping: Partial<CityData>[] };
  const places = new Map<string, Place[]>();
  for (const { city = '', city_ascii = '', province, country = '', timezone, pop = 0 } of cityMapping) {
    if (!timezone) continue;
    const place = {
      zone: timezone,
      label: `${city}, ${country === 'United States of America' ? province : country}`,
      population: pop,
    };
    for (const key of new Set([city, city_ascii, province ?? '', country].map(placeKey))) {
      const named = places.get(key);
      if (named) named.push(place);
      else places.set(key, [place]);
    }
  }
  return places;
}

function lookUp(key: string): Place[] {
  index ??= buildIndex();
  return (key && index.get(ALIASES.get(key) ?? key)) || [];
}

/** The cities with this name or in this region or country, largest first. "Portland, Maine" names both. */
export function findPlaces(name: string): Place[] {
  const words = placeKey(name).split(' ');
  let places = lookUp(words.join(' '));
  for (let cut = 1; cut < words.length && places.length === 0; cut++) {
    const within = lookUp(words.slice(cut).join(' '));
    places = lookUp(words.slice(0, cut).join(' ')).filter((place) => within.includes(place));
  }
  return places.toSorted((a, b) => b.population - a.population);
}
