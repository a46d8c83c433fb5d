### Words that several features use.

# A user's own words inside one of our sentences.
quoted = “{ $text }”
# What stands between two sentences of a paragraph.
sentence-separator = { " " }

## Counts that stand alone, as in a list of figures. A sentence has its own plural forms.

count-cards =
    { $count ->
        [one] { $count } card
       *[other] { $count } cards
    }
count-decks =
    { $count ->
        [one] { $count } deck
       *[other] { $count } decks
    }

## Buttons

button-back = Back
button-cancel = Cancel
button-confirm = Confirm
button-decks = Decks
button-edit = Edit
button-help = Help
button-import = Import
button-import-file = Import a file
button-more = More
button-new-deck = New deck
button-open = Open
button-open-private-chat = Open the private chat
button-play = Play
button-reminder = Reminder
button-report = Report
button-search = Search
button-settings = Settings
button-study = Study
button-tags = Tags
button-undo = Undo
