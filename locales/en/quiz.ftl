### Timed quizzes in a group, and its leaderboard. $deck is a deck's name.

## Help

quiz-help = Start a quiz for everyone in this group
# DECK is the placeholder in the command's usage line, which is not translated. “Skip” is quiz-button-skip.
quiz-details = DECK is one of yours, or a share code. It asks { $count } questions of { $seconds } seconds unless you say otherwise. The host or an admin can close a question with the Skip button, or /stop the quiz.
quiz-arg-deck = One of your decks, or a share code
quiz-arg-count = How many questions, up to { $max }
quiz-arg-seconds = Seconds for each question, from { $min } to { $max }
quiz-arg-quiz = The quiz, as its buttons name it
quiz-rematch-help = Start another quiz like one that you hosted
quiz-vote-help = Choose an option in a quiz
quiz-vote-arg-round = The question’s number
quiz-vote-arg-option = Its letter
quiz-skip-help = Close this quiz question now
quiz-stop-help = End the quiz
# “Its” is the quiz's.
quiz-control-arg-round = Its question
quiz-missed-help = Study the questions that you missed in a quiz
quiz-leaderboard-help = Show this group’s quiz scores, for this week and all time
quiz-leaderboard-details = A week starts on Monday at midnight, UTC. On Discord the scores cover the whole server.

## Starting a quiz. $example is a whole command line.

quiz-which-deck = Which deck? Give the name of one of yours, or a share code.
quiz-example = For example: { $example }
quiz-example-settings = Five questions of 20 seconds: { $example }
quiz-button-sample = Quiz on { $deck }
quiz-bad-count = A quiz has from { $min } to { $max } questions. For five of 20 seconds, send /quiz DECK 5 20s
quiz-bad-seconds = A question lasts from { $min } to { $max } seconds. For five of 20 seconds, send /quiz DECK 5 20s
quiz-already-running = A quiz is already running here. Its host or an admin can end it with /stop.
# On Discord a user can install the bot on their own account, and use it in servers that it has not joined.
quiz-bot-not-member = I cannot post a quiz’s questions here, because I am on your account and not a member of this chat. Ask an admin to add me to the server, or start the quiz in a server that has me.
# Name the three permissions as Discord does in your language.
quiz-bot-forbidden = I am not allowed to post a quiz’s questions here. Ask an admin to give me View Channel and Send Messages (in a thread, Send Messages in Threads), or start the quiz in another channel.
quiz-no-suitable-cards =
    { $max ->
        [one] { $deck } has no cards to make a quiz of. It needs two with different written answers, or one with wrong options of its own, in up to { $max } character. Add some, or pick another deck.
       *[other] { $deck } has no cards to make a quiz of. It needs two with different written answers, or one with wrong options of its own, in up to { $max } characters. Add some, or pick another deck.
    }
quiz-deck-gone = That deck is no longer there.
quiz-rematch-not-host = Only its host can play that deck again. Start your own with /quiz.
quiz-rematch-deck-gone = That deck has been deleted, or is no longer shared.

## A question

quiz-question-heading = Question { $round } of { $rounds }
quiz-time-limit =
    { $seconds ->
        [one] ⏱ { $seconds } second.
       *[other] ⏱ { $seconds } seconds.
    }
quiz-rules = Anyone can play: your first tap counts, and faster scores more.
quiz-button-skip = Skip
quiz-button-stop = Stop

## Voting. $letter is an option's letter, from A to H.

quiz-vote-counted = You chose { $letter }. The answer shows when time is up.
quiz-vote-repeated = You already chose { $letter }. Only your first tap counts.
quiz-vote-late = Too late: that question has closed.
quiz-vote-invalid = That is not one of the options.
quiz-vote-not-a-letter = An option is one letter.

## A question's result

# These two end the question's heading, when the host has closed it early.
quiz-question-stopped = stopped
quiz-question-skipped = skipped
# $seconds has one decimal place.
quiz-fastest = ⚡ Fastest: { $name }, in { $seconds } s
quiz-nobody-right = Nobody got that one.
quiz-nobody-answered = Nobody answered.
quiz-standings = Standings
# The last line of a ranking that is cut short.
quiz-more-players =
    { $count ->
        [one] and { $count } more player
       *[other] and { $count } more players
    }
# Stands in for the name of a user who has none.
quiz-unnamed-player = Someone

## The final ranking

quiz-over-heading = 🏁 Quiz over
quiz-stopped-heading = 🏁 Quiz stopped
quiz-ended-unanswered =
    { $count ->
        [one] Nobody answered for { $count } round, so I ended it.
       *[other] Nobody answered for { $count } rounds, so I ended it.
    }
# Follows a player's points: how many of the questions they answered correctly.
quiz-right-answers = ({ $right } of { $rounds } right)
quiz-study-invitation = Tap below to learn the ones you missed, just for you. /leaderboard has the totals.
quiz-nobody-played = Nobody played.
quiz-button-missed = Study what I missed
quiz-button-rematch = Play again

## Skipping and stopping

quiz-not-running = No quiz is running here. Start one with /quiz.
quiz-round-not-a-number = A question goes by its number.
quiz-skip-not-allowed = Only the quiz’s host or an admin can skip.
quiz-stop-not-allowed = Only the quiz’s host or an admin can stop.
# A session is the user's own study session.
quiz-skip-which = You have both a quiz and a session here. Skip in which?
quiz-stop-which = You have both a quiz and a session here. Stop which?
quiz-button-the-quiz = The quiz
quiz-button-my-session = My session
quiz-already-over = That quiz is over.
quiz-question-already-closed = That question has closed already.
quiz-skipping = Closing this question.
quiz-stopping = Stopping the quiz.

## Studying the questions that a player missed

quiz-expired =
    { $days ->
        [one] That quiz is no longer kept. Its questions can be studied for { $days } day.
       *[other] That quiz is no longer kept. Its questions can be studied for { $days } days.
    }
quiz-did-not-play = You did not play in that quiz, so you missed nothing. Join the next one!
quiz-missed-nothing = You missed nothing in that quiz. Well done!
quiz-missed-added =
    { $count ->
        [one] Added { $count } card to your deck { $deck }.
       *[other] Added { $count } cards to your deck { $deck }.
    }

## The leaderboard. $name is that of the user who asked for it.

quiz-leaderboard-week = 🏆 This week
quiz-leaderboard-all-time = 🏆 All time
quiz-leaderboard-empty = Nobody has scored here yet. Start a round with /quiz.
quiz-leaderboard-no-points = No points yet.
quiz-leaderboard-own-rank =
    { $points ->
        [one] { $name }: number { $rank } of { $players }, with { $points } point
       *[other] { $name }: number { $rank } of { $players }, with { $points } points
    }
quiz-leaderboard-unranked = { $name }: no points yet

## These keys and their arguments are stored in the database, so they never change.

# A noun phrase that names a step in the undo history.
quiz-undo-add-missed = adding what you missed in { $deck }
# The title of a study session.
quiz-missed-title = Missed in { $deck }
# Sent to the host in private.
quiz-notice-cannot-post = Your quiz on { $deck } ended early, because I could not post in its chat. Ask an admin to let me send messages and files there, then start it again.
