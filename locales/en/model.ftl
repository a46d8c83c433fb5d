### The operator's language model. Do not translate commands such as `/settings model off`.

## /settings model. $host is a company or a server, and $model the model's name.

model-label = Language model
model-consent-on = On
model-consent-off = Off
model-consent-unasked = Ask me first
model-what-is-sent = With the model on, the notes, photos, topics, answers and recordings that you ask me to work on may leave this bot. They go to { $host }, for the model { $model }, under that service’s own terms. I don’t add your name or id.
model-allowance-used = You have used { $percent } of today’s allowance, which starts again at midnight UTC.
model-has-changed = The model has changed since that message, so please decide again.
model-setting-invalid = Send `/settings model on` or `/settings model off`.
model-none = This bot has no language model, so nothing of yours is sent to one. Only whoever runs it can add one.
model-off-without-model = Saved. This bot has no language model, and if it gets one, nothing of yours will be sent to it.

## Why the model gave less than it was asked for. Another sentence may follow.

model-was-slow = The model took too long.
model-was-unavailable = The model isn’t available just now.
model-was-busy = The model is too busy just now.
model-takes-no-pictures = The model didn’t accept the picture.
model-was-switched-off = The model was switched off for you.
model-user-allowance-spent = You have too little of today’s allowance for the model left. It starts again at midnight UTC.
model-total-allowance-spent = This bot has too little of today’s allowance for the model left. It starts again at midnight UTC.
model-was-cut-off = The model’s reply was cut off.
model-declined = The model declined to answer.
model-was-unusable = Too little of what the model wrote passed my checks.

## Who wrote the drafts

model-all-by-rules = I drafted these by rules instead.
model-wrote = A language model wrote { $count ->
        [one] { $count } question
       *[other] { $count } questions
    }. The answers are words from your notes, so check that each fits its question.
model-wrote-some = A language model wrote { $count ->
        [one] { $count } question
       *[other] { $count } questions
    }, and I drafted the rest by rules.
model-read-pages = A language model read { $count ->
        [one] { $count } page
       *[other] { $count } pages
    } that I couldn’t, and it can misread. Check the drafts against what you wrote.

## Asking before notes are first sent

model-consent-question = May I use a language model for your notes?
model-consent-choices = It writes better questions, and may read handwriting. Without it I draft by rules, and your notes stay here. I ask only once: /settings changes your answer.
model-button-agree = Use the model
model-button-rules = Use rules only
model-consent-over = That question has been answered, or is over a day old. If no drafts come, send your notes again.
model-consent-help = Answer whether the notes that you have just sent may go to the language model
model-consent-argument-job = Which notes, as the button names them
# The two words are typed, so keep them in English.
model-consent-argument-answer = on or off
model-progress-notes = The model is writing questions: { $done } of { $total } parts done…

## Cards on a topic

model-topic-question = Have a language model write { $count ->
        [one] { $count } card
       *[other] { $count } cards
    } on { $topic }?
model-topic-warning = They will come from the model and not from your notes, so they can be wrong. If you meant this as notes, put it on the line after /make.
model-button-write = Write cards
model-button-agree-and-write = Agree and write cards
model-topic-is-off = Only the language model can write cards on a topic, and you have switched it off. Switch it on, or send me notes on the topic.
model-progress-topic = The model is writing cards: { $done } of { $total }…
model-topic-nothing = I have no cards on that topic. Try again later, or send me notes on it.
model-topic-notice = These come from a language model and not from your notes. It can be wrong, so check them before you study.
