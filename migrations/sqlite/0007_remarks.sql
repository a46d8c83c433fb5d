ALTER TABLE `notes` ADD `remark` text;--> statement-breakpoint
ALTER TABLE `notes` ADD `answers` text;--> statement-breakpoint
ALTER TABLE `notes` ADD `places` text;