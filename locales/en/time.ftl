### Dates, lengths of time and time zones.

## Days that have a name. They take the place of a date, in a list or in a sentence such as “due tomorrow”.

time-today = today
time-tomorrow = tomorrow
time-yesterday = yesterday

## How long until a card comes back, on a button: as short as possible. Months and years may have one decimal.

time-interval-minutes = { $count }m
time-interval-hours = { $count }h
time-interval-days = { $count }d
time-interval-months = { $count }mo
time-interval-years = { $count }y

## How long something took

time-seconds = { $seconds } s
time-minutes = { $minutes } min
time-minutes-seconds = { $minutes } min { $seconds } s
time-hours = { $hours } h
time-hours-minutes = { $hours } h { $minutes } min

## Dates that cannot be used. The bot reads dates in English or in digits, so do not translate what is to be typed.

time-date-examples = Try tomorrow, friday, in 3 days, 14 Jan or 2027-01-14.
time-unreadable-date = I can't read that as a date.
time-date-too-far =
    { $years ->
        [one] That is more than { $years } year away. Give a nearer date.
       *[other] That is more than { $years } years away. Give a nearer date.
    }
time-date-or-count = { $number } could be a date or a number of days. Type "in { $number } days", or add the month.
# $typed is like “03/04”, and $dates like “3 Apr or 4 Mar”.
time-ambiguous-date = { $typed } could be read two ways. Type { $dates }.
# The user typed a date together with a weekday that it does not fall on. $weekday is the right one.
time-wrong-weekday = { $date } is a { $weekday }. Type the date or the weekday alone.
# $month is a number, such as 13.
time-no-such-month = There is no month { $month }.
# $date is a number and $month a name, as in “31 April”.
time-no-such-date = There is no { $date } { $month }. Check the day of the month.
time-no-such-date-in-year = There is no { $date } { $month } { $year }. Check the day of the month.

## Times of day that cannot be used. Do not translate the examples.

time-clock-examples = Try 8:00, 8pm or 20:30.
time-unreadable-time = I can't read that as a time.
time-no-such-time = No clock shows that time.

## Time zones that cannot be used. The bot knows places by their English names, so do not translate “Berlin”.

time-zone-examples = Give a big city near you (Berlin), an offset (UTC+2) or the time on your clock (14:30).
time-unreadable-zone = That is not a time zone.
time-unreadable-clock = That is not a time of day.
time-unknown-place = I don't know that place.
time-no-such-offset = Offsets run from UTC-12 to UTC+14, in quarters of an hour: UTC+2, UTC+5:30.
time-offset-or-hour = { $number } could be an offset or a time. Type UTC+{ $number }, or your time with its minutes.
# $abbreviation is like “IST”, and $places like “India, Ireland or Israel”.
time-ambiguous-abbreviation = { $abbreviation } has several meanings. Type { $places }.
# $places is a list of cities, each with its country or state.
time-ambiguous-place = That could be in more than one time zone. Name the city, such as { $places }.
