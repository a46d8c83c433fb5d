### The daily reminder. $time is a time of day, such as 08:00.

## /remind. Do not translate what is typed: “off”, “8pm” and text in `backticks`.

reminder-help = A daily message when cards are due
reminder-details = The time is on your own clock, so set your time zone in `settings`. You get at most one a day.
reminder-time-help = Such as 8:00 or 8pm, or off
# A form's title and its one field, each of at most 45 characters.
reminder-form-title = Daily reminder
reminder-form-time = At what time? Such as 7:30 or 8pm

## The reminder's screen

reminder-off-title = Reminders are off
reminder-off-advice = Pick a time, and I’ll message you then on days when cards are due.
reminder-stopped-title = Your reminder has stopped
reminder-stopped-advice = I couldn’t message you. Allow messages from me, then pick a time again.
reminder-on-title = Reminder at { $time } every day
reminder-delivery =
    { $platform ->
        [discord] It comes by direct message on Discord, and only when cards are due.
        [telegram] It comes on Telegram, and only when cards are due.
       *[terminal] It comes in the terminal chat, if it is open, and only when cards are due.
    }
# $day is “today”, “tomorrow” or a date.
reminder-next = Next: { $day }.
# $zone is like “Europe/Berlin” or “UTC+2”.
reminder-zone = Your time zone is { $zone }, where it is { $time }.
# For a user who has set no time zone. “Time zone” is reminder-button-zone.
reminder-zone-default = I’m going by { $zone }, where it is { $time }. If your clock says otherwise, tap Time zone or send { $command }
reminder-button-pick-time = Pick a time
reminder-button-other-time = Another time
reminder-button-turn-off = Turn off
reminder-button-zone = Time zone

## The reminder itself

reminder-message =
    { $cards ->
        [one] Time to study: { $cards } card is waiting today.
       *[other] Time to study: { $cards } cards are waiting today.
    }
reminder-button-change = Change or turn off

## Its state in the list of settings, after “Reminder:”

reminder-summary-off = off
reminder-summary-stopped = stopped, as I couldn’t message you
reminder-summary-on = { $time } every day

## On other screens

reminder-stopped-notice = Your reminder stopped because I couldn’t message you. Send /remind to start it again.
# Among the settings that a backup brings.
reminder-in-backup = reminder
