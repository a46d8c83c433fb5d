read-pdf-too-many-pages = This PDF has { $count } pages, and the most that I read is { $limit }. Save the chapters that you need as a PDF of their own, and send that.
read-pdf-garbled =
    { $count ->
        [one] Some text on page { $pages } is stored in a way that gives no readable letters, and was left out. Send a photo or screenshot of that page to have it read.
       *[other] Some text on { $count } pages, such as { $pages }, is stored in a way that gives no readable letters, and was left out. Send photos or screenshots of those pages to have them read.
    }
