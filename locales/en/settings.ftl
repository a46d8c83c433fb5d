### An account's settings. A message whose key ends in “question” labels a form's field, in at most 45 characters.

## /settings and /theme. $names lists the words that name settings in a command. Do not translate text in `backticks`.

settings-help = Your time zone, daily limits, retention, answer buttons and theme
settings-details = The names are { $names }. A time zone can be a city, an offset or the time on your clock.
settings-name-help = The setting to change
settings-value-help = Its new value
settings-unknown = There is no setting called { $name }.
settings-name-missing = Name the setting too.
settings-names = The settings are { $names }. For a reminder, use /remind.
settings-theme-help = Light or dark charts and formulas
settings-theme-details = `t/dark` and `t/light` work on their own too.
# The two words are typed, so keep them in English.
settings-theme-value-help = light or dark

## The screens. $label is a setting's label, such as “Theme”.

settings-title = Settings
settings-line = { $label }: { $value }
settings-saved = Saved. { $label }: { $value }.
settings-reminder-label = Reminder
settings-button-optimize = Fit to my memory
settings-button-pick = Pick one
settings-button-type = Type it

## Time zone

settings-zone-label = Time zone
settings-zone-description = Reminders follow your clock, and a new study day starts at 04:00 on it.
# “Type it” is settings-button-type.
settings-zone-advice = Pick a place whose clocks match yours, or tap Type it to give a city or the time on your clock.
settings-zone-question = Your city, or the time on your clock
# The setting's value, such as “Europe/Berlin, where it is 14:30”.
settings-zone-value = { $zone }, where it is { $time }
settings-zone-fixed-offset = If your clocks change in summer, name a city instead and I’ll follow them.

## Daily limits

settings-new-label = New cards a day
settings-new-description = How many unseen cards /study starts each day. Each comes back for reviews, so more now is more work later.
settings-new-question = How many new cards a day?
settings-reviews-label = Reviews a day
settings-reviews-description = The most due cards that /study asks in a day. The rest wait for the next.
settings-reviews-question = At most how many reviews a day?
settings-limit-invalid = Give a whole number from 0 to { $max }.

## Retention

settings-retention-label = Retention
settings-retention-description = How many cards you aim to remember when they come back. Above 90% the work grows quickly. It applies from each card’s next answer.
settings-retention-question = What percentage, from { $min } to { $max }?
settings-retention-invalid = Give a percentage from { $min } to { $max }, such as 90.

## Answer buttons

settings-buttons-label = Answer buttons
# Yes, No, Again, Hard, Good and Easy are the labels of the buttons under a card.
settings-buttons-description = 2 gives Yes and No. 4 gives Again, Hard, Good and Easy, each with the time until the card comes back.
settings-buttons-invalid = There can be 2 buttons or 4.

## Theme

settings-theme-label = Theme
settings-theme-description = The background of charts and formulas.
settings-theme-light = light
settings-theme-dark = dark
# “light” and “dark” are what the user can type, so keep them in English.
settings-theme-invalid = The theme can be light or dark.

## Regions and cities on the buttons that choose a time zone

settings-region-africa = Africa
settings-city-accra = Accra
settings-city-casablanca = Casablanca
settings-city-lagos = Lagos
settings-city-algiers = Algiers
settings-city-cairo = Cairo
settings-city-johannesburg = Johannesburg
settings-city-nairobi = Nairobi
settings-city-mauritius = Mauritius

settings-region-americas = Americas
settings-city-honolulu = Honolulu
settings-city-anchorage = Anchorage
settings-city-los-angeles = Los Angeles
settings-city-phoenix = Phoenix
settings-city-denver = Denver
settings-city-chicago = Chicago
settings-city-mexico-city = Mexico City
settings-city-new-york = New York
settings-city-bogota = Bogota
settings-city-caracas = Caracas
settings-city-halifax = Halifax
settings-city-santiago = Santiago
settings-city-sao-paulo = São Paulo
settings-city-buenos-aires = Buenos Aires

settings-region-asia = Asia
settings-city-jerusalem = Jerusalem
settings-city-riyadh = Riyadh
settings-city-tehran = Tehran
settings-city-dubai = Dubai
settings-city-kabul = Kabul
settings-city-karachi = Karachi
settings-city-delhi = Delhi
settings-city-kathmandu = Kathmandu
settings-city-dhaka = Dhaka
settings-city-yangon = Yangon
settings-city-jakarta = Jakarta
settings-city-beijing = Beijing
settings-city-singapore = Singapore
settings-city-seoul = Seoul
settings-city-tokyo = Tokyo

settings-region-europe = Europe
settings-city-reykjavik = Reykjavik
settings-city-london = London
settings-city-lisbon = Lisbon
settings-city-madrid = Madrid
settings-city-paris = Paris
settings-city-berlin = Berlin
settings-city-rome = Rome
settings-city-warsaw = Warsaw
settings-city-athens = Athens
settings-city-kyiv = Kyiv
settings-city-istanbul = Istanbul
settings-city-moscow = Moscow

settings-region-oceania = Oceania
settings-city-perth = Perth
settings-city-darwin = Darwin
settings-city-adelaide = Adelaide
settings-city-brisbane = Brisbane
settings-city-sydney = Sydney
settings-city-noumea = Noumea
settings-city-auckland = Auckland
settings-city-fiji = Fiji
settings-city-apia = Apia
