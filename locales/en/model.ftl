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
