CREATE TABLE `accounts` (
	`id` integer PRIMARY KEY NOT NULL,
	`created_at` integer NOT NULL,
	`next_id` integer NOT NULL,
	`revision` integer NOT NULL,
	`writer` integer,
	`writer_until` integer,
	`zone` text NOT NULL,
	`new_per_day` integer NOT NULL,
	`reviews_per_day` integer NOT NULL,
	`retention` real NOT NULL,
	`buttons` integer NOT NULL,
	`theme` text NOT NULL,
	`weights` text,
	`deck_order` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `identities` (
	`platform` text NOT NULL,
	`user_id` text NOT NULL,
	`account` integer NOT NULL,
	PRIMARY KEY(`platform`, `user_id`)
);
--> statement-breakpoint
CREATE INDEX `identities_account` ON `identities` (`account`);--> statement-breakpoint
CREATE TABLE `views` (
	`account` integer NOT NULL,
	`chat` text NOT NULL,
	`name` text NOT NULL,
	`screen` integer NOT NULL,
	`pressed` integer NOT NULL,
	`drawn_at` integer NOT NULL,
	`state` text NOT NULL,
	`lists` text NOT NULL,
	PRIMARY KEY(`account`, `chat`)
);
--> statement-breakpoint
CREATE TABLE `events` (
	`account` integer NOT NULL,
	`key` text NOT NULL,
	`at` integer NOT NULL,
	`command` text,
	PRIMARY KEY(`account`, `key`)
);
--> statement-breakpoint
CREATE TABLE `decks` (
	`account` integer NOT NULL,
	`id` integer NOT NULL,
	`name` text NOT NULL,
	`key` text NOT NULL,
	`note_count` integer NOT NULL,
	`card_count` integer NOT NULL,
	`exam_day` integer,
	`place` integer,
	`origin` text,
	PRIMARY KEY(`account`, `id`)
);
--> statement-breakpoint
CREATE TABLE `notes` (
	`account` integer NOT NULL,
	`id` integer NOT NULL,
	`deck` integer NOT NULL,
	`kind` text NOT NULL,
	`front` text NOT NULL,
	`back` text NOT NULL,
	`hint` text NOT NULL,
	`options` text NOT NULL,
	`tags` text NOT NULL,
	`media` text NOT NULL,
	`guid` text,
	`origin` text,
	`modified` integer NOT NULL,
	`key` text NOT NULL,
	`search` text NOT NULL,
	PRIMARY KEY(`account`, `id`)
);
--> statement-breakpoint
CREATE INDEX `notes_deck` ON `notes` (`account`,`deck`,`id`);--> statement-breakpoint
CREATE INDEX `notes_key` ON `notes` (`account`,`deck`,`key`,`id`);--> statement-breakpoint
CREATE TABLE `cards` (
	`account` integer NOT NULL,
	`id` integer NOT NULL,
	`note` integer NOT NULL,
	`ord` integer NOT NULL,
	`deck` integer NOT NULL,
	`suspended` integer NOT NULL,
	`due` integer NOT NULL,
	`stability` real,
	`difficulty` real,
	`last_day` integer,
	`reps` integer NOT NULL,
	`lapses` integer NOT NULL,
	`attempts` integer NOT NULL,
	`correct` integer NOT NULL,
	`last_rating` integer,
	`answered_at` integer,
	`mistake_at` integer,
	`mistake` text,
	PRIMARY KEY(`account`, `id`)
);
--> statement-breakpoint
CREATE INDEX `cards_note` ON `cards` (`account`,`note`);--> statement-breakpoint
CREATE INDEX `cards_due` ON `cards` (`account`,`deck`,`suspended`,`due`,`id`);--> statement-breakpoint
CREATE TABLE `taggings` (
	`account` integer NOT NULL,
	`note` integer NOT NULL,
	`key` text NOT NULL,
	`name` text NOT NULL,
	PRIMARY KEY(`account`, `note`, `key`)
);
--> statement-breakpoint
CREATE INDEX `taggings_key` ON `taggings` (`account`,`key`,`note`);--> statement-breakpoint
CREATE TABLE `media` (
	`account` integer NOT NULL,
	`hash` text NOT NULL,
	`size` integer NOT NULL,
	`added_at` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`account`, `hash`)
);
--> statement-breakpoint
CREATE TABLE `steps` (
	`account` integer NOT NULL,
	`id` integer NOT NULL,
	`state` text NOT NULL,
	`label` text NOT NULL,
	`at` integer NOT NULL,
	PRIMARY KEY(`account`, `id`)
);
--> statement-breakpoint
CREATE TABLE `changes` (
	`account` integer NOT NULL,
	`step` integer NOT NULL,
	`part` integer NOT NULL,
	`undone` integer NOT NULL,
	`reverse` text NOT NULL,
	PRIMARY KEY(`account`, `step`, `part`)
);
--> statement-breakpoint
CREATE TABLE `reviews` (
	`account` integer NOT NULL,
	`at` integer NOT NULL,
	`card` integer NOT NULL,
	`deck` integer NOT NULL,
	`day` integer NOT NULL,
	`rating` integer NOT NULL,
	`kind` text NOT NULL,
	`duration_ms` integer NOT NULL,
	`interval` integer NOT NULL,
	`session` integer,
	`before` text,
	PRIMARY KEY(`account`, `at`, `card`)
);
--> statement-breakpoint
CREATE TABLE `sessions` (
	`account` integer NOT NULL,
	`id` integer NOT NULL,
	`mode` text NOT NULL,
	`title` text NOT NULL,
	`deck` integer,
	`started_at` integer NOT NULL,
	`ended_at` integer NOT NULL,
	`attempts` integer NOT NULL,
	`correct` integer NOT NULL,
	PRIMARY KEY(`account`, `id`)
);
--> statement-breakpoint
CREATE TABLE `queues` (
	`account` integer NOT NULL,
	`session` integer NOT NULL,
	`part` integer NOT NULL,
	`cards` text NOT NULL,
	PRIMARY KEY(`account`, `session`, `part`)
);
--> statement-breakpoint
CREATE TABLE `reminders` (
	`account` integer PRIMARY KEY NOT NULL,
	`platform` text NOT NULL,
	`user_id` text NOT NULL,
	`minute` integer,
	`next_at` integer,
	`last_at` integer
);
--> statement-breakpoint
CREATE INDEX `reminders_next` ON `reminders` (`next_at`);--> statement-breakpoint
CREATE TABLE `uploads` (
	`account` integer NOT NULL,
	`chat` text NOT NULL,
	`part` integer NOT NULL,
	`at` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`account`, `chat`, `part`)
);
--> statement-breakpoint
CREATE TABLE `quizzes` (
	`id` integer PRIMARY KEY NOT NULL,
	`account` integer NOT NULL,
	`host` integer,
	`code` text,
	`platform` text NOT NULL,
	`group_id` text NOT NULL,
	`chat` text NOT NULL,
	`thread` text,
	`title` text NOT NULL,
	`source` text NOT NULL,
	`seconds` integer NOT NULL,
	`rounds` integer NOT NULL,
	`started_at` integer NOT NULL,
	`round` integer NOT NULL,
	`phase` text NOT NULL,
	`posted` integer NOT NULL,
	`attempts` integer NOT NULL,
	`next_at` integer,
	`opened_at` integer NOT NULL,
	`message_id` text,
	`silence` integer NOT NULL,
	`ending` text
);
--> statement-breakpoint
CREATE INDEX `quizzes_next` ON `quizzes` (`next_at`);--> statement-breakpoint
CREATE INDEX `quizzes_group` ON `quizzes` (`platform`,`group_id`,`ending`);--> statement-breakpoint
CREATE INDEX `quizzes_account` ON `quizzes` (`account`);--> statement-breakpoint
CREATE INDEX `quizzes_host` ON `quizzes` (`host`);--> statement-breakpoint
CREATE TABLE `questions` (
	`quiz` integer NOT NULL,
	`round` integer NOT NULL,
	`account` integer NOT NULL,
	`content` text NOT NULL,
	`cut` integer NOT NULL,
	PRIMARY KEY(`quiz`, `round`)
);
--> statement-breakpoint
CREATE INDEX `questions_account` ON `questions` (`account`);--> statement-breakpoint
CREATE TABLE `votes` (
	`quiz` integer NOT NULL,
	`round` integer NOT NULL,
	`user_id` text NOT NULL,
	`account` integer NOT NULL,
	`platform` text NOT NULL,
	`name` text NOT NULL,
	`choice` integer NOT NULL,
	`ms` integer NOT NULL,
	`points` integer NOT NULL,
	PRIMARY KEY(`quiz`, `round`, `user_id`)
);
--> statement-breakpoint
CREATE INDEX `votes_account` ON `votes` (`account`);--> statement-breakpoint
CREATE TABLE `scores` (
	`platform` text NOT NULL,
	`group_id` text NOT NULL,
	`user_id` text NOT NULL,
	`account` integer NOT NULL,
	`name` text NOT NULL,
	`points` integer NOT NULL,
	`week` integer NOT NULL,
	`week_points` integer NOT NULL,
	PRIMARY KEY(`platform`, `group_id`, `user_id`)
);
--> statement-breakpoint
CREATE INDEX `scores_account` ON `scores` (`account`);--> statement-breakpoint
CREATE TABLE `shares` (
	`code` text PRIMARY KEY NOT NULL,
	`account` integer NOT NULL,
	`deck` integer NOT NULL,
	`source` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `shares_account` ON `shares` (`account`,`deck`);--> statement-breakpoint
CREATE TABLE `links` (
	`account` integer PRIMARY KEY NOT NULL,
	`code` text NOT NULL,
	`platform` text NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`until` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `links_code` ON `links` (`code`);--> statement-breakpoint
CREATE TABLE `guesses` (
	`account` integer PRIMARY KEY NOT NULL,
	`wrong` integer NOT NULL,
	`until` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `notices` (
	`account` integer NOT NULL,
	`platform` text NOT NULL,
	`user_id` text NOT NULL,
	`text` text NOT NULL,
	`at` integer NOT NULL,
	PRIMARY KEY(`account`, `platform`, `user_id`)
);
--> statement-breakpoint
CREATE TABLE `erasures` (
	`account` integer PRIMARY KEY NOT NULL,
	`at` integer NOT NULL
);
