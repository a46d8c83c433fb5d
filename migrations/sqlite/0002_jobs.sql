CREATE TABLE `jobs` (
	`id` integer PRIMARY KEY NOT NULL,
	`account` integer NOT NULL,
	`kind` text NOT NULL,
	`state` text NOT NULL,
	`platform` text NOT NULL,
	`chat` text NOT NULL,
	`idempotency_key` text NOT NULL,
	`origin` text NOT NULL,
	`language` text NOT NULL,
	`created_at` integer NOT NULL,
	`attempts` integer NOT NULL,
	`lease_until` integer,
	`result_attempt` integer,
	`failure` text
);
--> statement-breakpoint
CREATE INDEX `jobs_account` ON `jobs` (`account`);--> statement-breakpoint
CREATE INDEX `jobs_lease` ON `jobs` (`lease_until`);--> statement-breakpoint
CREATE TABLE `job_parts` (
	`account` integer NOT NULL,
	`job` integer NOT NULL,
	`attempt` integer NOT NULL,
	`part` integer NOT NULL,
	`ends_piece` integer NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`account`, `job`, `attempt`, `part`)
);
