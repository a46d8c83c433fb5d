### The headings under which the reference lists commands.

heading-studying = Studying
heading-cards = Cards
heading-decks = Decks
heading-tags = Tags
heading-files = Files
heading-progress = Progress and settings
heading-together = Together
heading-anywhere = Anywhere
