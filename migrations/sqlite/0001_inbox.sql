CREATE TABLE `inbox` (
	`source` text NOT NULL,
	`key` text NOT NULL,
	`sender` text NOT NULL,
	`payload` text,
	`received_at` integer NOT NULL,
	`position` integer NOT NULL,
	`attempts` integer NOT NULL,
	`owner` text NOT NULL,
	`lease_until` integer NOT NULL,
	PRIMARY KEY(`source`, `key`)
);
