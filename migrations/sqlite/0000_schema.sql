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
CREATE TABLE `shares` (
	`code` text PRIMARY KEY NOT NULL,
	`account` integer NOT NULL,
	`deck` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `shares_account` ON `shares` (`account`,`deck`);