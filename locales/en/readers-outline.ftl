### Reading a student’s notes, to draft cards from them. $names lists headings or first lines, in quotation marks.

## Files that give no cards

outline-too-long = These notes are longer than the limit of { $count } characters. Split them, and send one part at a time.
outline-too-large = This file holds more than { $megabytes } MB of text and formatting. Split it, and send one part at a time.
outline-too-many-parts = This file has more than { $count } slides or chapters. Split it, and send one part at a time.
outline-no-text = I found no text in this file. If its pages are pictures, send them as photos or as a PDF.
outline-nothing-to-learn = This file holds only parts that I leave out, such as contents, references or questions without answers. Send the notes that go with it.
outline-is-log = This looks like a log, which has nothing to learn. Send notes, slides or a chapter instead.
outline-is-code = This looks like program code. Send notes that explain it instead.
outline-is-data = This looks like data from a program, which has nothing to learn. Send notes, slides or a table of terms instead.
outline-is-invoice = This looks like an invoice or a receipt, which has nothing to learn. Send notes, slides or a chapter instead.
outline-book-locked = This book is copy-protected (DRM), so I can’t read it. Send a copy without protection, or your own notes on it.
outline-is-ppt = This is an old PowerPoint file (.ppt). Open it, save it as .pptx, and send that.

## What was left out

outline-left-out-contents = I left out the contents, agenda or index: { $names }.
outline-left-out-references = I left out the references: { $names }.
outline-left-out-exercises = I left out the exercises that have no answers: { $names }.
outline-left-out-objectives = I left out the learning objectives: { $names }.
outline-left-out-credits = I left out the credits and thanks: { $names }.
outline-left-out-closing = I left out the closing slide: { $names }.
outline-hidden-slides = The hidden slides in this file ({ $count }) were left out.
outline-book-parts = The parts of this book that are not chapters ({ $count }), such as the cover and the index, were left out.
outline-missing-parts = Some slides or chapters ({ $count }) are missing from this file. Export it again to get cards from them.
