### Making a backup and restoring one. A large backup is several files, called parts.

## /backup

backup-help = Get everything in one file: decks, progress, history and settings
backup-details = Send the file to any Deckhand to restore it. It adds to what is there, and doubles nothing.
backup-heading = Your backup:
# $heading is the message above, in bold. The others are counts such as “3 decks”.
backup-contents = { $heading } { $decks }, { $cards }, { $answers } and your settings.
backup-count-answers =
    { $count ->
        [one] { $count } answer
       *[other] { $count } answers
    }
backup-how-to-restore = To restore it, send this file to any Deckhand.
backup-how-to-restore-parts =
    { $count ->
        [one] It comes in { $count } part. To restore it, send each to any Deckhand, in any order.
       *[other] It comes in { $count } parts. To restore it, send each to any Deckhand, in any order.
    }
backup-disk-full = I have no room on disk to write your backup. Your cards are safe. Ask whoever runs this bot to free some space in its temporary folder, then try again.
backup-card-too-large = One of your cards is larger than a file can be here, so a backup could not be restored. Ask whoever runs this bot to raise its limit on uploads.

## Backups that cannot be read

backup-damaged = This backup is damaged. Make a new one with /backup, and send that.
# $path names a field of the file, such as settings.zone.
backup-damaged-field = This backup is damaged (at { $path }). Make a new one with /backup, and send that.
backup-damaged-media = This backup is damaged (at a picture or sound). Make a new one with /backup, and send that.
backup-too-new = This backup comes from a newer Deckhand: its format is version { $version }, and I read up to version { $supported }. Ask whoever runs this bot to update it, then send the file again.
backup-inside-archive = This archive has a backup inside it. Unpack it, and send the backup itself.

## The preview. $day is a date, or a word such as “today”.

backup-preview = Restore your backup from { $day }?
backup-preview-part = Restore part { $part } of { $parts } of your backup from { $day }?
# $additions is a list of counts, such as “2 decks and 30 cards”.
backup-adds = It adds { $additions }. Everything that you have now stays.
backup-adds-nothing = You already have every card and answer in it.
backup-cards-in-common =
    { $count ->
        [one] You already have { $count } card of it, which will not double.
       *[other] You already have { $count } cards of it, which will not double.
    }
backup-count-edits =
    { $count ->
        [one] { $count } edit
       *[other] { $count } edits
    }
# Cards that the backup has seen studied more recently.
backup-count-schedules =
    { $count ->
        [one] { $count } later schedule
       *[other] { $count } later schedules
    }
backup-count-past-answers =
    { $count ->
        [one] { $count } past answer
       *[other] { $count } past answers
    }
backup-button-use-backup = Use the backup’s version
# $settings is a list of the names below.
backup-settings = Settings from it: { $settings }.
backup-setting-zone = time zone
backup-setting-new-per-day = new cards a day
backup-setting-reviews-per-day = reviews a day
backup-setting-retention = retention
backup-setting-buttons = buttons
backup-setting-theme = theme
backup-setting-weights = fitted scheduler
backup-setting-deck-order = order of decks

## The result

backup-restored-heading = Restored your backup:
backup-restored-heading-part = Restored part { $part } of { $parts } of your backup:
# $heading is one of the two messages above, in bold. $additions is a list of counts.
backup-restored = { $heading } { $additions }.
backup-restored-nothing = You already have every card and answer in your backup.
backup-restored-nothing-part = You already have every card and answer in part { $part } of { $parts } of your backup.
backup-send-other-parts = Send any other parts too, in any order.

## What /undo calls a restore. This key is stored, so it never changes.

backup-undo-restore = restoring a backup
