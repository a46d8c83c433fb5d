### Reading photos and scanned pages. $languages lists those that the bot can read in a picture.

## Nothing could be read

ocr-unreadable = I found no printed text that I can read in { $count ->
        [one] this picture
       *[other] these pictures
    }.
ocr-advice = I can read print in { $languages }, but not handwriting. Send a sharp, close photo of the flat page, or type or paste the text. For another language, ask whoever runs this bot to add it.
ocr-advice-language = It looks like { $language }, and I am set up to read only { $languages } in pictures. Type or paste the text, or ask whoever runs this bot to add { $language }.
ocr-damaged = This picture is damaged, or of a kind that I can’t open. Send it again as a JPEG or PNG.
ocr-scan-not-opened = I can’t open the scan in this PDF. It is damaged, over the limit of { $megapixels } megapixels, or stored as JPEG 2000. Send photos or screenshots of the pages.

## Limits

ocr-too-many-pixels = This picture is over the limit of { $megapixels } megapixels. Send a smaller copy.
ocr-too-many-pages = That is { $count } photos or scanned pages, and I read up to { $limit } at a time. Send them in smaller parts.
ocr-scans-left-out = I read only the typed text. There { $count ->
        [one] is also { $count } scanned page
       *[other] are also { $count } scanned pages
    }, and I read up to { $limit } at a time. Send those in smaller parts.

## Some of it could be read. $problem is one or more whole sentences.

ocr-unreadable-photos = I found no text that I can read in { $count ->
        [one] photo
       *[other] photos
    } { $numbers }.
ocr-unreadable-pages = I found no text that I can read on { $count ->
        [one] page
       *[other] pages
    } { $numbers }.
ocr-failed-photo = Photo { $number }: { $problem }
ocr-failed-page = Page { $number }: { $problem }
# $name is a file's name, in quotation marks.
ocr-problem-in-file = { $name }: { $problem }
ocr-unclear-lines = I left out { $count ->
        [one] a line that was
       *[other] { $count } lines that were
    } too unclear to read. A sharper photo may give more.
ocr-pronunciations = I left out the pronunciations in square brackets, as I can’t read phonetic letters in a picture.
ocr-other-language = This looks like { $language }, and I am set up to read only { $languages } in pictures, so accents and some letters may be wrong. Check the spelling, or ask whoever runs this bot to add { $language }.
ocr-unknown-letters = Some of these letters are not used in { $languages }, which is all that I am set up to read in pictures, so they may be wrong. Check the spelling, or ask whoever runs this bot to add your language.
