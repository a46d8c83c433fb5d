CREATE TABLE `draftings` (
	`account` integer NOT NULL,
	`id` integer NOT NULL,
	`deck` integer,
	`hashes` text NOT NULL,
	PRIMARY KEY(`account`, `id`)
);
--> statement-breakpoint
CREATE TABLE `drafts` (
	`account` integer NOT NULL,
	`chat` text NOT NULL,
	`number` integer NOT NULL,
	`rank` integer NOT NULL,
	`at` integer NOT NULL,
	`dropped` integer NOT NULL,
	`note` text NOT NULL,
	`page` integer,
	PRIMARY KEY(`account`, `chat`, `number`)
);
