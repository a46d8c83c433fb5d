CREATE TABLE `model_consents` (
	`account` integer PRIMARY KEY NOT NULL,
	`recipient` text
);
--> statement-breakpoint
CREATE TABLE `model_usage` (
	`account` integer PRIMARY KEY NOT NULL,
	`day` integer NOT NULL,
	`tokens` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `model_totals` (
	`day` integer PRIMARY KEY NOT NULL,
	`tokens` integer NOT NULL
);
