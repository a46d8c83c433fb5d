### Text inside the report's charts. It does not wrap: a title has room for about 30 characters, and a line for about 45.

## The calendar of days studied

chart-streak =
    { $days ->
        [one] Streak: { $days } day
       *[other] Streak: { $days } days
    }
chart-streak-best =
    { $days ->
        [one] Your best is { $days } day
       *[other] Your best is { $days } days
    }
chart-streak-empty = No streak yet
chart-streak-advice = Answer one card today to start it
# The two ends of the colour scale. The second has room for about 6 characters.
chart-legend-fewer = Fewer answers
chart-legend-more = More

## Reviews that are due on the coming days

chart-forecast-title = Reviews to come
# $today and $total count reviews.
chart-forecast-summary =
    { $days ->
        [one] { $today } today, { $total } in { $days } day
       *[other] { $today } today, { $total } in { $days } days
    }
chart-forecast-empty =
    { $days ->
        [one] None in the next { $days } day
       *[other] None in the next { $days } days
    }
chart-forecast-advice = Cards that you study come back here
# Under the first bar. The others have dates.
chart-forecast-today = Today
# 10,000 or more on the axis, in at most 5 characters.
chart-forecast-thousands = { $thousands }k

## The share of reviews that were answered correctly

chart-retention-title = Remembered
# It shares its line with the goal, so each has room for about 22 characters.
chart-retention-summary =
    { $reviews ->
        [one] { $percent } of { $reviews } review
       *[other] { $percent } of { $reviews } reviews
    }
# The key to the dashed line.
chart-retention-goal = Goal { $percent }
chart-retention-empty = No reviews yet
chart-retention-advice = This fills in from your second day

## Scores of the latest tests. $latest and $average are percentages.

chart-scores-title = Test scores
chart-scores-latest = Latest { $latest }
# $count is the number of tests, from 2 to 10.
chart-scores-average = Latest { $latest }, average of the last { $count }: { $average }
chart-scores-empty = No tests yet
chart-scores-advice = Your last ten scores will show here
