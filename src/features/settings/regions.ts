/* eslint-disable deckhand/no-sentences -- The values are the English names that `settings timezone` accepts. */
import { t } from '../../protocol/phrase.ts';
import type { Choice } from './setting.ts';

export interface Region extends Choice {
  cities: readonly Choice[];
}

/** Cities to offer as buttons: between them they cover nearly every time zone. `parseZone` knows each one's value. */
export const REGIONS: readonly Region[] = [
  {
    value: 'Africa',
    label: t('settings-region-africa'),
    cities: [
      { value: 'Accra', label: t('settings-city-accra') },
      { value: 'Casablanca', label: t('settings-city-casablanca') },
      { value: 'Lagos', label: t('settings-city-lagos') },
      { value: 'Algiers', label: t('settings-city-algiers') },
      { value: 'Cairo', label: t('settings-city-cairo') },
      { value: 'Johannesburg', label: t('settings-city-johannesburg') },
      { value: 'Nairobi', label: t('settings-city-nairobi') },
      { value: 'Mauritius', label: t('settings-city-mauritius') },
    ],
  },
  {
    value: 'Americas',
    label: t('settings-region-americas'),
    cities: [
      { value: 'Honolulu', label: t('settings-city-honolulu') },
      { value: 'Anchorage', label: t('settings-city-anchorage') },
      { value: 'Los Angeles', label: t('settings-city-los-angeles') },
      { value: 'Phoenix', label: t('settings-city-phoenix') },
      { value: 'Denver', label: t('settings-city-denver') },
      { value: 'Chicago', label: t('settings-city-chicago') },
      { value: 'Mexico City', label: t('settings-city-mexico-city') },
      { value: 'New York', label: t('settings-city-new-york') },
      { value: 'Bogota', label: t('settings-city-bogota') },
      { value: 'Caracas', label: t('settings-city-caracas') },
      { value: 'Halifax', label: t('settings-city-halifax') },
      { value: 'Santiago', label: t('settings-city-santiago') },
      { value: 'São Paulo', label: t('settings-city-sao-paulo') },
      { value: 'Buenos Aires', label: t('settings-city-buenos-aires') },
    ],
  },
  {
    value: 'Asia',
    label: t('settings-region-asia'),
    cities: [
      { value: 'Jerusalem', label: t('settings-city-jerusalem') },
      { value: 'Riyadh', label: t('settings-city-riyadh') },
      { value: 'Tehran', label: t('settings-city-tehran') },
      { value: 'Dubai', label: t('settings-city-dubai') },
      { value: 'Kabul', label: t('settings-city-kabul') },
      { value: 'Karachi', label: t('settings-city-karachi') },
      { value: 'Delhi', label: t('settings-city-delhi') },
      { value: 'Kathmandu', label: t('settings-city-kathmandu') },
      { value: 'Dhaka', label: t('settings-city-dhaka') },
      { value: 'Yangon', label: t('settings-city-yangon') },
      { value: 'Jakarta', label: t('settings-city-jakarta') },
      { value: 'Beijing', label: t('settings-city-beijing') },
      { value: 'Singapore', label: t('settings-city-singapore') },
      { value: 'Seoul', label: t('settings-city-seoul') },
      { value: 'Tokyo', label: t('settings-city-tokyo') },
    ],
  },
  {
    value: 'Europe',
    label: t('settings-region-europe'),
    cities: [
      { value: 'Reykjavik', label: t('settings-city-reykjavik') },
      { value: 'London', label: t('settings-city-london') },
      { value: 'Lisbon', label: t('settings-city-lisbon') },
      { value: 'Madrid', label: t('settings-city-madrid') },
      { value: 'Paris', label: t('settings-city-paris') },
      { value: 'Berlin', label: t('settings-city-berlin') },
      { value: 'Rome', label: t('settings-city-rome') },
      { value: 'Warsaw', label: t('settings-city-warsaw') },
      { value: 'Athens', label: t('settings-city-athens') },
      { value: 'Kyiv', label: t('settings-city-kyiv') },
      { value: 'Istanbul', label: t('settings-city-istanbul') },
      { value: 'Moscow', label: t('settings-city-moscow') },
    ],
  },
  {
    value: 'Oceania',
    label: t('settings-region-oceania'),
    cities: [
      { value: 'Perth', label: t('settings-city-perth') },
      { value: 'Darwin', label: t('settings-city-darwin') },
      { value: 'Adelaide', label: t('settings-city-adelaide') },
      { value: 'Brisbane', label: t('settings-city-brisbane') },
      { value: 'Sydney', label: t('settings-city-sydney') },
      { value: 'Noumea', label: t('settings-city-noumea') },
      { value: 'Auckland', label: t('settings-city-auckland') },
      { value: 'Fiji', label: t('settings-city-fiji') },
      { value: 'Apia', label: t('settings-city-apia') },
    ],
  },
];

export const regionNamed = (name: string): Region | undefined =>
  REGIONS.find(({ value }) => value.toLowerCase() === name.toLowerCase());
